package com.example;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class ClaimsController {
  public record Form(
      @NotBlank(message = "Say what it was for") String purpose,
      @NotNull(message = "Give an amount") @Max(value = 500, message = "Claim 500 at most")
          Integer amount) {}

  public record Claim(String purpose, int amount, String receiptName, byte[] receipt) {}

  private final List<Claim> claims = new CopyOnWriteArrayList<>();

  @GetMapping("/claims/new")
  String start(Model model) {
    model.addAttribute("form", new Form("", null));
    return "new-claim";
  }

  @PostMapping("/claims")
  String save(
      @Valid @ModelAttribute("form") Form form,
      BindingResult errors,
      @RequestParam MultipartFile receipt,
      RedirectAttributes flash)
      throws IOException {
    if (errors.hasErrors()) {
      return "new-claim";
    }
    Claim claim =
        new Claim(form.purpose(), form.amount(), receipt.getOriginalFilename(), receipt.getBytes());
    claims.add(claim);
    flash.addFlashAttribute("notice", "Claim sent");
    return "redirect:/claims/" + (claims.indexOf(claim) + 1);
  }

  @GetMapping("/claims/{number}")
  String show(@PathVariable int number, Model model) {
    if (number < 1 || number > claims.size()) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND);
    }
    model.addAttribute("claim", claims.get(number - 1));
    return "claim";
  }
}

package usage.explorer;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.h1;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.option;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.select;
import static dev.hookline.html.Html.text;
import static usage.explorer.Apps.app;

import dev.hookline.State;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Explorer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Wizards of ten steps, which validate each step and fail only on the last. */
final class WizardApps {
  static final List<Planted> ALL =
      List.of(
          new Planted("the last step of a wizard fails", 18, WizardApps::lastStep),
          new Planted("the last step fails for an odd value on step 2", 18, WizardApps::oddValue),
          new Planted("a quiz whose pages look alike fails at its end", 20, WizardApps::quiz));

  private record Question(String label, String type, Predicate<String> accepts) {}

  private static final List<Question> QUESTIONS =
      List.of(
          new Question("Username", "text", value -> value.strip().length() >= 3),
          new Question("Full name", "text", value -> !value.isBlank()),
          new Question("Email", "email", value -> value.matches("[^@ ]+@[^@ ]+\\.[^@ ]+")),
          new Question("Age", "number", value -> value.matches("1[89]|[2-9]\\d")),
          new Question("Plan", "select", value -> !value.isEmpty()),
          new Question("Postcode", "text", value -> value.matches("\\d{5}")),
          new Question(
              "Password", "password", value -> value.length() >= 8 && value.matches(".*\\d.*")),
          new Question("Referrer", "text", value -> true),
          new Question("I agree", "checkbox", value -> !value.isEmpty()));

  private WizardApps() {}

  private static Explorer lastStep(boolean bug) {
    return wizard(answers -> "Welcome, " + answers.get(bug ? answers.size() : 0));
  }

  /** A name with two spaces in a row, or one at its start, has an empty word. */
  private static Explorer oddValue(boolean bug) {
    return wizard(
        answers ->
            Pattern.compile(" ")
                .splitAsStream(answers.get(1))
                .filter(word -> bug || !word.isEmpty())
                .map(word -> word.substring(0, 1))
                .collect(Collectors.joining("", "Welcome, ", "")));
  }

  /** One answer in four leads on, any other starts again, and only a paragraph tells the page. */
  private static Explorer quiz(boolean bug) {
    List<String> colours = List.of("red", "green", "blue", "grey");
    return app(
        () -> {
          State<Integer> at = useState(0);
          State<String> answer = useState("");
          Node choices =
              each(
                  colours,
                  colour ->
                      label(
                          input()
                              .type("radio")
                              .name("answer")
                              .checked(answer.get().equals(colour))
                              .onChange(event -> answer.set(colour)),
                          text(colour)));
          return form(p("Question " + "abcdefghij".charAt(at.get())), choices, button("Next"))
              .onSubmit(
                  event -> {
                    event.preventDefault();
                    int next =
                        answer.get().equals(colours.get(at.get() * 3 % 4)) ? at.get() + 1 : 0;
                    at.set(bug ? next : next % 10);
                    answer.set("");
                  });
        });
  }

  private static Explorer wizard(Function<List<String>, String> finish) {
    List<String> blank = Collections.nCopies(QUESTIONS.size(), "");
    return app(
        () -> {
          State<Integer> step = useState(0);
          State<List<String>> answers = useState(blank);
          State<String> message = useState("");
          int at = step.get();
          boolean last = at == QUESTIONS.size();
          Consumer<Integer> go =
              to -> {
                step.set(to);
                message.set("");
              };
          Consumer<String> answer =
              value -> {
                List<String> changed = new ArrayList<>(answers.get());
                changed.set(at, value);
                answers.set(changed);
              };
          return form(
                  h1("Step " + (at + 1) + " of 10"),
                  last
                      ? p("Check your answers")
                      : label(
                              text(QUESTIONS.get(at).label()),
                              control(QUESTIONS.get(at), answers.get().get(at), answer))
                          .key(at),
                  p(message.get()).attr("role", "alert"),
                  button("Back")
                      .type("button")
                      .disabled(at == 0)
                      .onClick(event -> go.accept(at - 1)),
                  button(last ? "Finish" : "Next"),
                  button("Start over")
                      .type("button")
                      .onClick(
                          event -> {
                            answers.set(blank);
                            go.accept(0);
                          }))
              .onSubmit(
                  event -> {
                    event.preventDefault();
                    if (last) {
                      message.set(finish.apply(answers.get()));
                    } else if (QUESTIONS.get(at).accepts().test(answers.get().get(at))) {
                      go.accept(at + 1);
                    } else {
                      message.set("That is not valid.");
                    }
                  });
        });
  }

  private static Node control(Question question, String value, Consumer<String> answer) {
    return switch (question.type()) {
      case "select" ->
          select(option("Choose").attr("value", ""), option("Free"), option("Pro"))
              .value(value)
              .onChange(event -> answer.accept(event.value()));
      case "checkbox" ->
          input()
              .type("checkbox")
              .checked(!value.isEmpty())
              .onChange(event -> answer.accept(event.isChecked() ? "yes" : ""));
      default ->
          input().type(question.type()).value(value).onInput(event -> answer.accept(event.value()));
    };
  }
}

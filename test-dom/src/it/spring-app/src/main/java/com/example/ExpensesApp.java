package com.example;

import static org.springframework.security.config.Customizer.withDefaults;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Lets someone who has signed in claim expenses, each with a receipt. */
@SpringBootApplication
public class ExpensesApp implements WebMvcConfigurer {
  @Override
  public void addViewControllers(ViewControllerRegistry views) {
    views.addViewController("/login").setViewName("login");
  }

  @Bean
  SecurityFilterChain security(HttpSecurity http) throws Exception {
    return http.authorizeHttpRequests(
            requests ->
                requests.requestMatchers("/claims/**").authenticated().anyRequest().permitAll())
        .formLogin(login -> login.loginPage("/login"))
        .csrf(withDefaults())
        .build();
  }
}

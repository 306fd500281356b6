package com.example;

import static org.springframework.boot.test.context.SpringBootTest.WebEnvironment.RANDOM_PORT;

import dev.hookline.test.dom.Site;
import java.net.URI;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** The same tests against Tomcat, under a context path. */
@SpringBootTest(webEnvironment = RANDOM_PORT, properties = "server.servlet.context-path=/expenses")
class ServerTest extends VisitorsTest {
  @BeforeEach
  void useTheServer(@LocalServerPort int port) {
    site = Site.at(URI.create("http://127.0.0.1:" + port + "/expenses"));
  }
}

package dev.hookline.test.dom.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.html.Validity;
import dev.hookline.internal.dom.FormValue;
import dev.hookline.test.dom.internal.forms.CustomControl;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CustomControlTest {
  @Test
  void theObserverHearsOfTheAssociationAndOfEachChange() {
    TestPage test = new TestPage("<x-a id=a></x-a>");
    List<String> heard = new ArrayList<>();
    test.page.observe(
        (PageObserver)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {PageObserver.class},
                (proxy, method, arguments) ->
                    arguments[1] instanceof CustomControl control
                        && heard.add(control.value().text() + "/" + control.validity().message())));
    CustomControl control = (CustomControl) test.get("a").handle().associate();
    control.setValue(FormValue.of(1));
    control.setValue(FormValue.of("1"));
    control.setValidity(Validity.invalid("Too low."));
    assertThat(heard).containsExactly("/", "1/", "1/Too low.");
  }
}

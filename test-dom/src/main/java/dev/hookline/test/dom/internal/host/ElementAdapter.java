package dev.hookline.test.dom.internal.host;

import dev.hookline.html.Validity;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.internal.a11y.Names;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.page.CustomControl;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.ShadowRoot;
import dev.hookline.test.dom.internal.query.TextMatch;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Shows one of the page's elements as a {@link HostedElement}. */
final class ElementAdapter extends NodeAdapter implements HostedElement {
  private static final String SVG = "http://www.w3.org/2000/svg";
  private static final Map<String, Role> ROLES =
      Arrays.stream(Role.values()).collect(Collectors.toMap(Role::toString, role -> role));

  private final LiveElement element;

  ElementAdapter(LiveElement element) {
    super(element);
    this.element = element;
  }

  static @Nullable HostedElement wrap(@Nullable LiveElement element) {
    return element == null ? null : new ElementAdapter(element);
  }

  static List<HostedElement> wrapAll(List<LiveElement> elements) {
    return elements.stream().<HostedElement>map(ElementAdapter::new).toList();
  }

  static LiveElement unwrap(HostedElement hosted) {
    return ((ElementAdapter) hosted).element;
  }

  static @Nullable LiveElement unwrapOrNull(@Nullable HostedElement hosted) {
    return hosted == null ? null : unwrap(hosted);
  }

  @Override
  public String tag() {
    return element.tag();
  }

  @Override
  public boolean isSvg() {
    return SVG.equals(element.node().getNamespaceURI());
  }

  @Override
  public @Nullable String attribute(String name) {
    return element.attribute(name);
  }

  @Override
  public Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (var attribute : element.node().getAttributesMap().values()) {
      attributes.put(attribute.getName(), attribute.getValue());
    }
    return attributes;
  }

  @Override
  public @Nullable Object property(String name) {
    return element.property(name);
  }

  @Override
  public Set<String> propertyNames() {
    return element.properties().keySet();
  }

  @Override
  public HostedNode.@Nullable Shadow shadowRoot() {
    ShadowRoot root = element.shadowRoot();
    return root == null ? null : new OfShadow(root);
  }

  @Override
  public @Nullable HostedElement ancestor(String tag) {
    return wrap(element.ancestor(tag));
  }

  @Override
  public @Nullable HostedElement closest(Predicate<HostedElement> test) {
    return wrap(FlatTree.closest(element, candidate -> test.test(new ElementAdapter(candidate))));
  }

  @Override
  public @Nullable Role role() {
    return ROLES.get(Roles.of(element));
  }

  @Override
  public String name() {
    return TextMatch.normalise(Names.exposed(element));
  }

  @Override
  public ControlKind controlKind() {
    return ControlKind.of(element);
  }

  @Override
  public String value() {
    return element.value();
  }

  @Override
  public boolean isChecked() {
    return element.isChecked();
  }

  @Override
  public boolean isDisabled() {
    return Forms.isDisabled(element);
  }

  @Override
  public List<HostedElement> selectedOptions() {
    return wrapAll(element.control().selectedOptions());
  }

  @Override
  public @Nullable CustomValidity customValidity() {
    CustomControl custom = element.custom();
    if (custom == null) {
      return null;
    }
    Validity validity = custom.validity();
    return new CustomValidity(
        validity.message(), validity.anchor() instanceof LiveElement anchor ? wrap(anchor) : null);
  }
}

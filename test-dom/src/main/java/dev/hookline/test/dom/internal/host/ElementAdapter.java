package dev.hookline.test.dom.internal.host;

import dev.hookline.html.Validity;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Shows one of the page's elements as a {@link HostedElement}. */
final class ElementAdapter extends NodeAdapter implements HostedElement {

  private static final Map<String, Role> ROLES =
      Arrays.stream(Role.values()).collect(Collectors.toMap(Role::toString, role -> role));

  private final TreeElement element;

  ElementAdapter(TreeElement element) {
    super(element);
    this.element = element;
  }

  static @Nullable HostedElement wrap(@Nullable TreeElement element) {
    return element == null ? null : new ElementAdapter(element);
  }

  static List<HostedElement> wrapAll(List<TreeElement> elements) {
    return elements.stream().<HostedElement>map(ElementAdapter::new).toList();
  }

  static TreeElement unwrap(HostedElement hosted) {
    return ((ElementAdapter) hosted).element;
  }

  static @Nullable TreeElement unwrapOrNull(@Nullable HostedElement hosted) {
    return hosted == null ? null : unwrap(hosted);
  }

  @Override
  public String tag() {
    return element.tag();
  }

  @Override
  public boolean isSvg() {
    return element.isSvg();
  }

  @Override
  public @Nullable String attribute(String name) {
    return element.attribute(name);
  }

  @Override
  public Map<String, String> attributes() {
    return element.attributes();
  }

  @Override
  public @Nullable Object property(String name) {
    return element.handle().property(name);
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
    return TextMatch.normalise(AccessibleNames.exposed(element));
  }

  @Override
  public ControlKind controlKind() {
    return ControlKind.of(element);
  }

  @Override
  public String value() {
    return element.handle().value();
  }

  @Override
  public boolean isChecked() {
    return Forms.isChecked(element);
  }

  @Override
  public boolean isDisabled() {
    return Forms.isDisabled(element);
  }

  @Override
  public Layer layer() {
    if (Page.of(element).window().popovers().isOpen(element)) {
      return Layer.POPOVER;
    }
    if (!element.is("dialog") || !element.has("open")) {
      return Layer.CLOSED;
    }
    return Page.of(element).focus().dialogs().isModal(element) ? Layer.MODAL : Layer.OPEN;
  }

  @Override
  public List<String> listenedTypes() {
    return EventTarget.of(element).listenedTypes();
  }

  @Override
  public List<HostedElement> selectedOptions() {
    return wrapAll(FormControl.of(element).selectedOptions());
  }

  @Override
  public @Nullable CustomValidity customValidity() {
    CustomControl custom = CustomControl.of(element);
    if (custom == null) {
      return null;
    }
    Validity validity = custom.validity();
    return new CustomValidity(validity.message(), wrap(EventTarget.elementOf(validity.anchor())));
  }
}

package dev.hookline.test.dom.internal.explore;

import dev.hookline.test.dom.internal.explore.Step.Verb;
import dev.hookline.test.dom.internal.forms.Constraints;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.user.SelectField;
import dev.hookline.test.internal.explore.Subject;
import dev.hookline.test.internal.explore.Weights;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The steps that give a field a value. It remembers one run's texts, in order to repeat them. */
public final class Entries {
  private final Texts texts;
  private final List<String> typed = new ArrayList<>();

  private final Set<String> values = new HashSet<>();

  public Entries(Texts texts) {
    this.texts = texts;
  }

  /** Notes a text, and the value that its field has with it. */
  public void noteTyped(String text, String value) {
    typed.add(text);
    values.add(TextMatch.normalise(value));
  }

  /** What this run has left in fields. */
  public Set<String> values() {
    return values;
  }

  /** An odd value for one of the page's fields, or null if it has none. */
  public Subject.@Nullable Variation<Step> vary(Survey survey, RandomGenerator random) {
    List<Control> fields =
        survey.controls().stream().filter(it -> it.isField() && it.isUsable()).toList();
    if (fields.isEmpty()) {
      return null;
    }
    Control field = Weights.any(fields, random);
    List<Step> steps =
        field.sort() == Control.Sort.TEXT
            ? type(field, texts.nextOdd(field, Texts.Purpose.VARYING), true, random)
            : enter(field, false, survey, random);
    return new Subject.Variation<>(steps, restore(field, fields, random));
  }

  /** The steps that will bring back what the field holds now. */
  private static List<Step> restore(Control field, List<Control> fields, RandomGenerator random) {
    TreeElement element = field.element();
    if (element.is(InputType.RADIO)) {
      return groupOf(element, fields).stream()
          .filter(radio -> Forms.isChecked(radio.element()))
          .map(radio -> new Step(Verb.CLICK, radio.place()))
          .toList();
    }
    return switch (field.sort()) {
      case TEXT -> type(field, field.value(), true, random);
      case PICKER -> List.of(new Step(Verb.PICK, field.place(), field.value()));
      case CHECK -> List.of(new Step(Verb.CLICK, field.place()));
      case SELECT ->
          FormControl.of(element).options().stream()
              .filter(FormControl.of(element)::isSelected)
              .map(option -> new Step(Verb.SELECT, field.place(), SelectField.label(option)))
              .toList();
      default -> List.of();
    };
  }

  /** Any value, as likely odd as ordinary. */
  List<Step> any(Control field, Survey survey, RandomGenerator random) {
    return enter(field, random.nextBoolean(), survey, random);
  }

  /** Values for the fields that need one. Now and then one of them gets an odd value. */
  List<Step> fill(List<Control> fields, Survey survey, RandomGenerator random) {
    Control odd = random.nextInt(5) < 2 ? Weights.any(fields, random) : null;
    List<Step> steps = new ArrayList<>();
    Set<String> groups = new HashSet<>();
    for (Control field : fields) {
      TreeElement element = field.element();
      if (element.is(InputType.RADIO)) {
        if (groups.add(element.attributeOrEmpty("name"))) {
          steps.add(new Step(Verb.CLICK, Weights.any(groupOf(element, fields), random).place()));
        }
      } else if (field.equals(odd) && field.sort() == Control.Sort.TEXT && random.nextInt(3) > 0) {
        steps.addAll(type(field, texts.nextOdd(field, Texts.Purpose.FILLING_IN), true, random));
      } else if (field.equals(odd) || needsValue(field, random)) {
        steps.addAll(enter(field, !field.equals(odd), survey, random));
      }
    }
    return steps;
  }

  private static List<Control> groupOf(TreeElement radio, List<Control> fields) {
    return fields.stream()
        .filter(it -> it.element().is(InputType.RADIO))
        .filter(it -> it.element().attributeOrEmpty("name").equals(radio.attributeOrEmpty("name")))
        .toList();
  }

  /** The page's own code may have rules that the markup does not show. */
  private static boolean needsValue(Control field, RandomGenerator random) {
    TreeElement element = field.element();
    if (Constraints.isInvalid(element) || element.attributeIs("aria-invalid", "true")) {
      return true;
    }
    return field.sort() == Control.Sort.CHECK
        ? !Forms.isChecked(element) && random.nextInt(4) > 0
        : field.value().isEmpty() || random.nextInt(4) == 0;
  }

  private List<Step> enter(Control field, boolean ordinary, Survey survey, RandomGenerator random) {
    TreeElement element = field.element();
    return switch (field.sort()) {
      case TEXT -> type(field, text(field, ordinary, survey, random), ordinary, random);
      case PICKER ->
          List.of(new Step(Verb.PICK, field.place(), Picks.of(element, survey, ordinary, random)));
      case SELECT -> select(field, ordinary, random);
      case FILE -> List.of(new Step(Verb.UPLOAD, field.place(), fileFor(element)));
      default -> List.of(new Step(Verb.CLICK, field.place()));
    };
  }

  private String text(Control field, boolean ordinary, Survey survey, RandomGenerator random) {
    if (ordinary) {
      return texts.ordinary(field, survey, random);
    }
    if (typed.isEmpty() || random.nextInt(4) > 0) {
      return texts.odd(field, survey, random);
    }
    String earlier = Weights.any(typed, random);
    return random.nextBoolean() ? earlier : Weights.any(OddTexts.twistsOf(earlier), random);
  }

  private static List<Step> type(
      Control field, String text, boolean replaces, RandomGenerator random) {
    Step clear = new Step(Verb.CLEAR, field.place());
    if (text.isEmpty()) {
      return List.of(clear);
    }
    // A later run may reach this step with another value in the field, so it is cleared anyway.
    Step enter = Step.entering(field.place(), text);
    return replaces || random.nextInt(4) > 0 ? List.of(clear, enter) : List.of(enter);
  }

  private static List<Step> select(Control field, boolean ordinary, RandomGenerator random) {
    FormControl select = FormControl.of(field.element());
    if (select.options().isEmpty()) {
      return List.of(new Step(Verb.CLICK, field.place()));
    }
    TreeElement option =
        Weights.pick(
            select.options(),
            it ->
                !SelectField.isOffered(it) || (ordinary && FormControl.of(it).value().isEmpty())
                    ? 0
                    : 1,
            random);
    boolean undoes = field.element().has("multiple") && select.isSelected(option);
    return List.of(
        new Step(undoes ? Verb.DESELECT : Verb.SELECT, field.place(), SelectField.label(option)));
  }

  /** The name and the type of a file that the input accepts, with a space between them. */
  private static String fileFor(TreeElement input) {
    String accepted = input.attributeOrEmpty("accept").split(",", -1)[0].strip();
    if (accepted.startsWith(".")) {
      return "sample" + accepted + " application/octet-stream";
    }
    if (!accepted.contains("/") || accepted.equals("*/*")) {
      return "sample.txt text/plain";
    }
    String type = accepted.replace("image/*", "image/png").replace("/*", "/plain");
    return "sample." + type.substring(type.indexOf('/') + 1) + " " + type;
  }
}

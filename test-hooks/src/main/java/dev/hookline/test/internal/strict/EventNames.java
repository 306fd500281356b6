package dev.hookline.test.internal.strict;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of the browser's events, and the ways in which people get them wrong. */
final class EventNames {
  private static final List<String> KNOWN =
      List.of(
          """
          abort animationcancel animationend animationiteration animationstart auxclick beforeinput
          beforetoggle beforeunload blur cancel canplay change click close command compositionend
          compositionstart compositionupdate contextmenu copy cut dblclick drag dragend dragenter
          dragleave dragover dragstart drop ended error focus focusin focusout formdata
          fullscreenchange gotpointercapture hashchange input invalid keydown keypress keyup load
          loadeddata loadedmetadata lostpointercapture mousedown mouseenter mouseleave mousemove
          mouseout mouseover mouseup paste pause play pointercancel pointerdown pointerenter
          pointerleave pointermove pointerout pointerover pointerup popstate reset resize scroll
          scrollend select selectionchange selectstart slotchange submit timeupdate toggle
          touchcancel touchend touchmove touchstart transitioncancel transitionend transitionrun
          transitionstart visibilitychange volumechange wheel
          """
              .strip()
              .split("\\s+", -1));

  /** What other toolkits call them, and what people guess. */
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "doubleclick", "dblclick",
          "rightclick", "contextmenu",
          "hover", "mouseenter",
          "mousehover", "mouseenter",
          "mousein", "mouseenter",
          "mouseexit", "mouseleave",
          "mouseclick", "click",
          "keypressed", "keydown",
          "keyreleased", "keyup",
          "unfocus", "blur");

  /** Words in their own right, though one letter short of an event. */
  private static final Set<String> WORDS = Set.of("past", "rest");

  /** One slip turns a shorter name into too many other words. */
  private static final int SHORTEST_FOR_SLIPS = 5;

  private EventNames() {}

  /** The browser's event that a name was meant to be, or null if it is right, or a custom one. */
  static @Nullable String meantBy(String name) {
    if (KNOWN.contains(name)) {
      return null;
    }
    String plain = name.strip().toLowerCase(Locale.ROOT);
    String meant = closeTo(plain);
    return meant == null && plain.startsWith("on") ? closeTo(plain.substring(2)) : meant;
  }

  private static @Nullable String closeTo(String name) {
    if (KNOWN.contains(name)) {
      return name;
    }
    if (OTHER_NAMES.containsKey(name) || WORDS.contains(name)) {
      return OTHER_NAMES.get(name);
    }
    return KNOWN.stream()
        .filter(known -> known.length() >= SHORTEST_FOR_SLIPS && isSlipFor(name, known))
        .findFirst()
        .orElse(null);
  }

  /**
   * A letter left out, doubled or swapped with the next. Any other letter, added or in another's
   * place, too often makes a word of its own, such as "changed" or "clock".
   */
  private static boolean isSlipFor(String name, String known) {
    for (int i = 1; i < known.length(); i++) {
      String before = known.substring(0, i);
      String after = known.substring(i + 1);
      char letter = known.charAt(i);
      boolean isSwap =
          !after.isEmpty() && name.equals(before + after.charAt(0) + letter + after.substring(1));
      if (isSwap || name.equals(before + after) || name.equals(before + letter + letter + after)) {
        return true;
      }
    }
    return false;
  }
}

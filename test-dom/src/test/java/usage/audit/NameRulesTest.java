package usage.audit;

import static usage.audit.Markup.breaks;
import static usage.audit.Markup.passes;
import static usage.audit.Markup.shadow;

import java.util.List;
import org.junit.jupiter.api.Test;

class NameRulesTest {
  @Test
  void controlsAndHeadingsNeedAName() {
    breaks("button-name", "<button><i class=bin></i></button>", "<input type=submit value=''>");
    breaks("link-name", "<a href=/cart>&nbsp;</a>", "<span role=doc-noteref></span>");
    breaks("heading-name", "<h3><span hidden>Offers</span></h3>");
    breaks("menuitem-name", "<ul role=menu><li role=menuitem></ul>");
    breaks("summary-name", "<details><summary> </summary>Terms</details>");
    breaks("iframe-name", "<iframe name=map></iframe>");
    passes("<button title=Bin></button>", "<input type=submit>", "<iframe tabindex=-1></iframe>");
  }

  @Test
  void everyKindOfFieldNeedsAName() {
    for (String type : List.of("text", "password", "date", "file", "color", "range", "radio")) {
      breaks("field-name", "<input type=" + type + ">");
      passes("<label>Yours <input type=" + type + "></label>");
    }
    breaks("field-name", "<select><option>Pike</select>", "<textarea>Dear Ada</textarea>");
    passes("<input type=hidden>", "<datalist><option>Pike</datalist>");
  }

  @Test
  void picturesNeedANameUnlessTheyAreDecoration() {
    breaks("image-name", "<img src=pike.png>", "<span role=img>🐟</span>");
    breaks("svg-name", "<svg role=img><desc>A pike</desc></svg>");
    breaks("image-button-name", "<input type=image src=go.png>");
    passes("<img alt=''>", "<svg><path/></svg>", "<input type=image alt=Submit>");
  }

  @Test
  void anAreaCountsOnlyWhileAnImageShowsItsMap() {
    String map = "<map name=lake><area href=/pier></map>";
    breaks("link-name", "<img alt=Lake usemap=#lake>" + map);
    passes(map, "<img alt=Lake usemap=#lake hidden>" + map);
  }

  @Test
  void whatIsHiddenNeedsNoName() {
    passes(
        "<style>.off { display: none }</style><p class=off><button></button>",
        "<div inert><input></div>",
        "<dialog><h2></h2></dialog>",
        shadow("<p>No slot</p>", "<button></button>"));
  }

  @Test
  void aNameCanComeThroughASlot() {
    passes(shadow("<button><slot></slot></button>", "Cast"));
    breaks("button-name", shadow("<button><slot></slot></button>", ""));
  }

  @Test
  void aNameHoldsTheWordsOnShowInTheirOrder() {
    breaks(
        "label-in-name",
        "<button aria-label=Dismiss>Close</button>",
        "<button aria-label='Add Pike to cart'>Add to cart</button>",
        "<button aria-label=Address>Add</button>",
        "<button aria-label=保存>送信</button>");
    passes(
        "<button aria-label='Add to cart: Pike'>Add to cart…</button>",
        "<button aria-label='Inbox, 3 unread'>INBOX (3)</button>",
        "<button aria-label='Große Haken'>GROSSE</button>",
        "<button aria-label='Pike 12'><div>Pike</div><div>12</div></button>",
        "<button aria-label=フォームを送信する>送信</button>");
  }

  @Test
  void symbolsIconsAndTextOutOfSightAreNoLabel() {
    passes(
        "<button aria-label=Bold>B</button>",
        "<button aria-label=Next>→</button>",
        "<button aria-label=Bin style='font-family: \"Material Symbols\"'>delete</button>",
        "<button aria-label=Bin><i class=material-icons>delete</i></button>",
        "<a href=/ aria-label=Home><b style='position: absolute; clip: rect(0, 0, 0, 0)'>Start</b></a>",
        "<ul role=tree><li role=treeitem aria-label=Fish>Fish<ul role=group><li role=treeitem>Pike");
  }
}

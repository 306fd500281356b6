package usage.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static usage.audit.Markup.audit;
import static usage.audit.Markup.breaks;
import static usage.audit.Markup.passes;
import static usage.audit.Markup.shadow;

import org.junit.jupiter.api.Test;

class AriaRulesTest {
  @Test
  void aMisspeltAttributeOrRoleGetsASuggestion() {
    breaks("aria-known", "<p hidden aria-labeledby=a>");
    breaks("role-known", "<p role=buton>", "<p role=widget>");
    passes("<p role='fancy note'>", "<p role=''>", "<p role=doc-endnote>");
    assertThat(audit("<p aria-labeledby=a>").get(0).fix()).endsWith("mean \"aria-labelledby\"?");
    assertThat(audit("<p role=buton>").get(0).fix()).endsWith("mean \"button\"?");
    assertThat(audit("<p role=zzz>").get(0).fix()).isEqualTo("Correct it or remove it.");
  }

  @Test
  void aValueHasItsAttributesType() {
    breaks(
        "aria-value",
        "<p aria-hidden=yes>",
        "<p aria-live='polite off'>",
        "<h2 aria-level=2.5>Pike</h2>",
        "<p role=progressbar aria-valuenow=50%>");
    passes(
        "<p aria-live=POLITE aria-relevant='additions text' aria-busy=''>",
        "<p role=progressbar aria-valuenow=1.0E-4 aria-valuemin=-.5>");
  }

  @Test
  void anAttributeSuitsTheRole() {
    breaks(
        "aria-allowed",
        "<button aria-selected=true>Pike</button>",
        "<div aria-expanded=true>Pike</div>",
        "<hr aria-valuenow=3>",
        "<span aria-label=Price>4</span>");
    passes(
        "<input type=date aria-label=Day aria-readonly=true>",
        "<hr tabindex=0 aria-valuenow=3>",
        "<a href=#n role=doc-noteref aria-expanded=false>1</a>",
        "<section aria-label=Offers><header aria-label=Top></header></section>",
        "<button><span aria-label=Bin>🗑</span></button>");
  }

  @Test
  void aRoleHasItsStatesFromAriaOrFromHtml() {
    breaks(
        "aria-required",
        "<b role=radio>Pike</b>",
        "<b role=slider aria-label=Depth aria-valuenow=''></b>",
        "<input role=combobox aria-label=Fish aria-expanded=true>");
    passes(
        "<input type=checkbox role=switch aria-label=Dark>",
        "<h2 role=heading>Pike</h2>",
        "<input role=combobox aria-label=Fish aria-expanded=false>");
  }

  @Test
  void decorationStaysOutOfTheTree() {
    breaks("decorative-exposed", "<a href=/ role=none>Home</a>", "<img alt='' aria-label=Pike>");
    passes("<button role=none disabled>Cast</button>");
  }

  @Test
  void anItemIsInItsContainerThroughWrappersSlotsAndOwners() {
    breaks("role-parent", "<b role=tab>One</b>", "<nav><p role=listitem>One</nav>");
    passes(
        "<div role=tablist><div><b role=tab>One</b></div></div>",
        "<div role=tablist aria-owns=one></div><b role=tab id=one>One</b>",
        shadow("<div role=tablist><slot></slot></div>", "<b role=tab>One</b>"));
  }

  @Test
  void aContainerHoldsOnlyItsItems() {
    breaks(
        "role-children",
        "<ul role=menu><li>Open</ul>",
        "<div role=listbox aria-label=Fish>Nothing found</div>",
        "<div role=tablist><b role=tab>One</b><button>Add</button></div>",
        "<div role=tree><div role=group><a href=/>Pike</a></div></div>",
        "<div role=radiogroup><button>Post</button></div>");
    passes(
        "<ul role=list></ul>",
        "<div aria-busy=true><ul role=list>Loading</ul></div>",
        "<ul role=list><li>Pike</li><p hidden>None</p></ul>",
        "<div role=menu><b role=menuitem>Open</b><hr><b role=menuitem>Quit</b></div>",
        "<table role=grid><caption>Catch</caption><tr><td>Pike</table>",
        "<div role=radiogroup>By <label><input type=radio>Post</label></div>",
        "<div role=listbox aria-label=Fish><div role=group aria-labelledby=sea><b id=sea>Sea</b>"
            + "<b role=option>Cod</b></div></div>");
  }

  @Test
  void elementsThatOwnEachOtherEndTheAudit() {
    String html = "<p role=list id=a aria-owns=b></p><p role=listitem id=b aria-owns=a></p>";
    passes(html);
  }

  @Test
  void tabDoesNotStopWhereAScreenReaderSaysNothing() {
    breaks(
        "hidden-focusable",
        "<p aria-hidden=true><a href=/>Home</a>",
        "<div aria-hidden=true>" + shadow("<button>Cast</button>", "") + "</div>");
    breaks("nested-focusable", shadow("<button><slot></slot></button>", "<a href=/>Home</a>"));
    passes(
        "<p aria-hidden=true inert><a href=/>Home</a>",
        "<fieldset aria-hidden=true disabled><input></fieldset>",
        "<x-a aria-hidden=true tabindex=-1><template shadowrootmode=open><input></template></x-a>",
        "<b role=button>Pike <a href=/ tabindex=-1>more</a></b>");
  }
}

package dev.tenon.query;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** An editor's questions about JSX. */
class JsxQueryTest {
    private static final String DECLARATIONS = """
        interface Props { /** What it says. */ label: string; tone?: "plain" | "danger"; onPress?(event: { x: number }): void }
        declare function Button(props: Props): JSX.Element;
        declare function List<T>(props: { items: T[]; render(item: T): string }): JSX.Element;
        """;
    private static final String LIBRARY = """
        declare namespace JSX {
          interface Element {}
          interface IntrinsicElements {
            div: { id?: string; "aria-label"?: string };
          }
        }
        """;

    private static Cursor at(String text) {
        return Cursor.in("main.tsx", DECLARATIONS + text, "jsx.d.ts", LIBRARY);
    }

    @Test
    void attributesAreOfferedInUnfinishedTags() {
        assertThat(at("<Button ‸ />").labels()).containsExactly("label", "onPress", "tone");
        assertThat(at("<Button ‸").labels()).containsExactly("label", "onPress", "tone");
        assertThat(at("<div><Button ‸</div>").labels()).containsExactly("label", "onPress", "tone");
        assertThat(at("const a = (\n  <Button\n    ‸\n);").labels()).containsExactly("label", "onPress", "tone");
        assertThat(at("<Button label=\"a\" ‸></Button>").labels()).containsExactly("onPress", "tone");
        assertThat(at("<div aria-‸ />").labels()).containsExactly("aria-label");
        assertThat(at("<List ‸ />").labels()).containsExactly("items", "render");
    }

    @Test
    void valuesAndTagsAreOffered() {
        assertThat(at("<Button tone=\"‸\" />").labels()).containsExactly("danger", "plain");
        assertThat(at("<Button onPress={(e) => e.‸} />").labels()).containsExactly("x");
        assertThat(at("<List items={[{ n: 1 }]} render={(item) => item.‸} />").labels())
                .containsExactly("n");
        assertThat(at("const a = <‸").labels()).containsExactly("Button", "List", "div");
        assertThat(at("<div></‸").labels()).containsExactly("div");
        assertThat(at("<div>Butt‸</div>").labels()).isEmpty();
    }

    @Test
    void attributesAndTagsLeadToTheirDeclarations() {
        assertThat(at("<Button la‸bel=\"a\" />").hover().documentation()).isEqualTo("What it says.");
        assertThat(at("<Button la‸bel=\"a\" />").definitions()).containsExactly("main.tsx:1:label");
        assertThat(at("<But‸ton />").definitions()).containsExactly("main.tsx:2:Button");
        assertThat(at("<di‸v />").definitions()).containsExactly("jsx.d.ts:4:div");
    }
}

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Prints a bill of materials with the artifacts that the build unpacks into the jar, such as TypeScript's library and the
 * playground's editor. They are no dependencies, so CycloneDX's plugin leaves them out. The arguments are the POM and the bill.
 */
final class AddUnpacked {
    private AddUnpacked() {}

    public static void main(String[] arguments) throws Exception {
        JsonMapper json = new JsonMapper();
        ObjectNode bill = (ObjectNode) json.readTree(new File(arguments[1]));
        NodeList items = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new File(arguments[0]))
                .getElementsByTagName("artifactItem");
        for (int i = 0; i < items.getLength(); i++) {
            Element item = (Element) items.item(i);
            String group = text(item, "groupId");
            String name = text(item, "artifactId");
            String version = text(item, "version");
            String url = "pkg:maven/" + group + "/" + name + "@" + version + "?type=jar";
            ObjectNode component = bill.withArrayProperty("components").addObject();
            component
                    .put("type", "library")
                    .put("bom-ref", url)
                    .put("purl", url)
                    .put("scope", "required");
            component.put("group", group).put("name", name).put("version", version);
            // As in THIRD-PARTY.md: those from mvnpm are CodeMirror's.
            String licence = group.startsWith("org.mvnpm") ? "MIT" : "Apache-2.0";
            component.putArray("licenses").addObject().putObject("license").put("id", licence);
            bill.withArray("/dependencies/0/dependsOn").add(url);
        }
        json.writerWithDefaultPrettyPrinter().writeValue(System.out, bill);
    }

    private static String text(Element parent, String tag) {
        return parent.getElementsByTagName(tag).item(0).getTextContent().strip();
    }
}

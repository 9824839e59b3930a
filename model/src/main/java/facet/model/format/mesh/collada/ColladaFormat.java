package facet.model.format.mesh.collada;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.document.Document;
import facet.model.format.mesh.assimp.AssimpReader;
import facet.model.format.mesh.source.SourceFormat;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads Collada, through Assimp. */
public final class ColladaFormat extends SourceFormat {
    public ColladaFormat() {
        super("dae", "Collada");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return start(data, 512).matches("(?s).{0,3}\\s*(<\\?xml.*)?<COLLADA\\s.*");
    }

    @Override
    protected Document load(byte[] data, Path file, int uvSet, Monitor monitor) {
        String text = Texts.decode(data).replaceFirst("^\\s*<\\?xml[^>]*>", "");
        return AssimpReader.collada(text, namesIn(text, monitor), file, uvSet, monitor);
    }

    @Override
    public boolean writes() {
        return false;
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) {
        throw new FacetException(".dae cannot be written");
    }

    /** Assimp binds joints and keys by their nodes' ids, which are unique, and so forgets the names. */
    static UnaryOperator<String> namesIn(String text, Monitor monitor) {
        Map<String, String> names = new HashMap<>();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new java.io.StringReader(text));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals("node")) {
                    names.put(xml.getAttributeValue(null, "id"), xml.getAttributeValue(null, "name"));
                } else if (xml.isCharacters()
                        && xml.getTextLength() < 4096
                        && xml.getText().matches("(?s).*\\b(BEZIER|STEP|HERMITE)\\b.*")) {
                    monitor.warn("curves and steps between keys became even movement");
                }
            }
        } catch (XMLStreamException e) {
            // Exporters leave ampersands in names, which Assimp accepts. If the damage is worse, it says so.
            monitor.warn("the XML is faulty"
                    + (e.getLocation() == null
                            ? ""
                            : " at line " + e.getLocation().getLineNumber())
                    + ", so objects may have their ids for names");
        }
        return id -> Objects.requireNonNullElse(names.get(id), id.startsWith("$ColladaAutoName$") ? "" : id);
    }
}

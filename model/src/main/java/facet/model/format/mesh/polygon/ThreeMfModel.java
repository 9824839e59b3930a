package facet.model.format.mesh.polygon;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** The resources and the build of one model part of a 3MF file, as its XML gives them. */
final class ThreeMfModel {
    /** The place in the pool of the colour of what has none. */
    static final int UNCOLORED = 0;

    private static final Map<String, Double> MILLIMETRES = Map.of(
            "micron", 0.001, "millimeter", 1.0, "centimeter", 10.0, "inch", 25.4, "foot", 304.8, "meter", 1000.0);
    private static final int BYTES_PER_ELEMENT = 100;

    /** @param part the name of the model part that holds the object, or empty for the one that names it */
    record Use(String part, String object, Matrix4dc transform) {}

    /** An object: a mesh, or other objects in their places. */
    static final class Shape {
        String name = "";
        double[] positions = {};
        /** For each triangle, its three vertices and then the places of their colours in the pool. */
        int[] triangles = {};

        final List<Use> components = new ArrayList<>();
    }

    final Map<String, Shape> objects = new HashMap<>();
    final List<Use> build = new ArrayList<>();
    double millimetres = 1;

    private final XMLStreamReader xml;
    private final List<Integer> pool;
    private final Monitor monitor;
    /** By the ids of groups of colours or materials, their places in the pool. */
    private final Map<String, List<Integer>> groups = new HashMap<>();

    private List<Integer> group = new ArrayList<>();
    private Shape shape = new Shape();
    private int ownColor = UNCOLORED;
    private String ownGroup = "";
    private DoubleStream.Builder positions = DoubleStream.builder();
    private IntStream.Builder triangles = IntStream.builder();

    /** @param pool the colours of the whole file as 0xAARRGGBB, which this adds to */
    ThreeMfModel(byte[] text, List<Integer> pool, Limits.Tally memory, Monitor monitor) {
        this.pool = pool;
        this.monitor = monitor;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            // Given bytes, the parser would print a fault of their encoding as well as throw it.
            xml = factory.createXMLStreamReader(
                    new StringReader(Texts.decode(text).stripLeading()));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    memory.add(BYTES_PER_ELEMENT);
                    start(xml.getLocalName());
                } else if (xml.isEndElement() && xml.getLocalName().equals("mesh")) {
                    endMesh();
                }
            }
        } catch (XMLStreamException | MissingResourceException e) {
            // The JDK lacks the words for some faults of a DTD, and throws the latter then.
            throw new FacetException(
                    "its XML is faulty"
                            + (e instanceof XMLStreamException fault && fault.getLocation() != null
                                    ? " at line " + fault.getLocation().getLineNumber()
                                    : ""),
                    e);
        }
    }

    private void start(String element) {
        switch (element) {
            case "model" -> millimetres = MILLIMETRES.getOrDefault(text("unit"), 1.0);
            case "colorgroup", "basematerials" -> {
                group = new ArrayList<>();
                groups.put(text("id"), group);
            }
            case "color" -> addColor(text("color"));
            case "base" -> addColor(text("displaycolor"));
            case "object" -> {
                shape = new Shape();
                shape.name = text("name");
                objects.put(text("id"), shape);
                ownGroup = text("pid");
                ownColor = colorOf(ownGroup, "pindex", UNCOLORED);
            }
            case "vertex" ->
                positions.add(number(text("x"))).add(number(text("y"))).add(number(text("z")));
            case "triangle" -> {
                String own = text("pid").isEmpty() ? ownGroup : text("pid");
                int first = colorOf(own, "p1", ownColor);
                triangles.add(index("v1")).add(index("v2")).add(index("v3"));
                triangles.add(first).add(colorOf(own, "p2", first)).add(colorOf(own, "p3", first));
            }
            case "component" -> shape.components.add(use());
            case "item" -> build.add(use());
            case "beamlattice" -> monitor.warn("beam lattices were left out");
            default -> {}
        }
    }

    private void endMesh() {
        shape.positions = positions.build().toArray();
        shape.triangles = triangles.build().toArray();
        positions = DoubleStream.builder();
        triangles = IntStream.builder();
        for (int at = 0; at < shape.triangles.length; at++) {
            if (at % 6 < 3 && shape.triangles[at] >= shape.positions.length / 3) {
                throw fault("a triangle names a vertex that its mesh lacks");
            }
        }
        monitor.progress(0);
    }

    private void addColor(String color) {
        if (!color.matches("#\\p{XDigit}{6}(\\p{XDigit}{2})?")) {
            throw fault("a colour is not spelled as #RRGGBB");
        }
        group.add(pool.size());
        pool.add(Integer.rotateRight(Integer.parseUnsignedInt((color + "FF").substring(1, 9), 16), 8));
    }

    private int colorOf(String id, String attribute, int absent) {
        if (id.isEmpty() || text(attribute).isEmpty()) {
            return absent;
        }
        List<Integer> places = groups.get(id);
        if (places == null) {
            monitor.warn("textures and mixed materials were left out");
            return UNCOLORED;
        }
        if (index(attribute) >= places.size()) {
            throw fault("it names a colour that it does not hold");
        }
        return places.get(index(attribute));
    }

    /** A transform is three numbers for each axis, and then the move. */
    private Use use() {
        Matrix4d matrix = new Matrix4d();
        String[] words = text("transform").split("\\s+", 13);
        if (words.length == 12) {
            IntStream.range(0, 12).forEach(at -> matrix.set(at / 3, at % 3, number(words[at])));
        } else if (!words[0].isEmpty()) {
            throw fault("a transform does not have 12 numbers");
        }
        return new Use(text("path"), text("objectid"), matrix.determineProperties());
    }

    private String text(String attribute) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "")
                .strip();
    }

    private int index(String attribute) {
        double value = number(text(attribute));
        if (value < 0 || value != (int) value) {
            throw fault(attribute + " is not an index");
        }
        return (int) value;
    }

    private double number(String word) {
        try {
            double value = Double.parseDouble(word.replace(',', '.'));
            if (Double.isFinite(value)) {
                return value;
            }
            throw fault("a number is not finite");
        } catch (NumberFormatException e) {
            throw new FacetException(place() + "a number is absent or misspelled", e);
        }
    }

    private FacetException fault(String cause) {
        return new FacetException(place() + cause);
    }

    private String place() {
        return "line " + xml.getLocation().getLineNumber() + " of its model: ";
    }
}

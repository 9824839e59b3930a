package facet.model.format.assimp;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.format.spi.Sidecars;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads Wavefront OBJ, with the material libraries that it names. */
public final class ObjFormat extends AssimpFormat {
    private static final Pattern LIBRARY = Pattern.compile("(?m)^[ \\t]*mtllib[ \\t]+(.*)$");
    private static final Pattern LINEAR_WRITER = Pattern.compile("^#.*(Blender|Made with Facet)");

    public ObjFormat() {
        super("obj", "Wavefront OBJ");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return false;
    }

    @Override
    Input prepare(byte[] data, Path file, Monitor monitor) {
        String text = Texts.decode(data);
        StringBuilder materials = new StringBuilder();
        LIBRARY.matcher(text)
                .results()
                .map(line -> line.group(1).strip())
                .distinct()
                .forEach(names -> addLibraries(names, file, materials, monitor));
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(
                "model.obj",
                ("mtllib model.mtl\n" + LIBRARY.matcher(text).replaceAll("") + "\n").getBytes(StandardCharsets.UTF_8));
        files.put("model.mtl", ("# All libraries\n" + materials).getBytes(StandardCharsets.UTF_8));
        return new Input(
                files,
                LINEAR_WRITER.matcher(text).lookingAt()
                        ? AssimpMaterials.Dialect.LINEAR_MTL
                        : AssimpMaterials.Dialect.PLAIN,
                name -> name.equals("defaultobject") ? "" : name);
    }

    /** Assimp adds a node for every group, with faces or not. */
    @Override
    void adjust(Copied copied) {
        copied.nodes
                .get(0)
                .children
                .removeIf(child -> copied.nodes.get(child).meshes.length == 0
                        && copied.nodes.get(child).children.isEmpty());
    }

    /** A line may name several libraries, and a name may hold spaces. */
    private static void addLibraries(String names, Path file, StringBuilder materials, Monitor monitor) {
        for (String name : names.split("(?i)(?<=\\.mtl)\\s+", -1)) {
            try {
                materials.append(Texts.decode(Sidecars.read(file, name))).append('\n');
            } catch (FacetException e) {
                monitor.warn("materials were left out: " + e.getMessage());
            }
        }
    }
}

package facet.model.format.mesh.export;

import facet.model.base.ProtectedFiles;
import facet.model.base.UserFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** The files that go beside a mesh, such as its materials and textures. */
public final class SidecarWriter {
    private record Companion(Path file, UserFiles.Content content) {}

    private final Path mesh;
    private final List<Companion> all = new ArrayList<>();

    SidecarWriter(Path mesh) {
        this.mesh = mesh;
    }

    /** Notes a file to write, and returns the name by which the mesh can refer to it. */
    public String add(String ending, UserFiles.Content content) {
        String stem = UserFiles.stem(mesh);
        // Readers split names at spaces and take a leading dash for an option. The hash keeps "a b" apart from "a_b".
        String word = MeshOutput.word(stem).replaceFirst("^-", "_");
        String name = (word.equals(stem) ? stem : word + "-" + HexFormat.of().toHexDigits(stem.hashCode())) + ending;
        // The model that was read may have a texture of this very name, which it still needs.
        while (ProtectedFiles.contains(mesh.resolveSibling(name))) {
            name = name.replaceFirst("\\.[^.]*$", "_$0");
        }
        all.add(new Companion(mesh.resolveSibling(name), content));
        return name;
    }

    /** The name is never that of the mesh alone, which an exported picture is likely to have. */
    public String add(MeshMaterial.Texture texture) {
        return add(
                "-" + texture.name() + (texture.isPng() ? ".png" : ".jpg"),
                out -> out.write(texture.file().toArray()));
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    void write() {
        all.forEach(each -> UserFiles.write(each.file(), each.content()));
    }
}

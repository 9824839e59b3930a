package facet.model.format.voxel.vox;

import facet.model.base.Blob;
import facet.model.format.voxel.grid.BinaryInput;
import java.nio.ByteBuffer;
import java.util.Map;

/** One chunk of a file, as it is stored. */
record VoxChunk(String tag, Blob content, Blob children) {
    static VoxChunk of(String tag, ByteBuffer content, ByteBuffer children) {
        return new VoxChunk(tag, BinaryInput.copy(content), BinaryInput.copy(children));
    }

    static VoxChunk of(String tag, VoxOutput content) {
        return new VoxChunk(tag, new Blob(content.toArray()), new Blob(new byte[0]));
    }

    VoxInput input() {
        return VoxInput.ofChunk(tag, ByteBuffer.wrap(content.toArray()));
    }

    /** The number that it starts with. */
    int id() {
        return input().integer();
    }

    /** Its first dictionary. Only those of render settings have no id before it. */
    Map<String, String> attributes() {
        VoxInput in = input();
        in.take(tag.equals("rOBJ") || tag.equals("rLIT") ? 0 : 4);
        return in.attributes();
    }
}

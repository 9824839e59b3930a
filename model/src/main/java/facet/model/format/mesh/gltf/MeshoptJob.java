package facet.model.format.mesh.gltf;

import facet.model.base.FacetException;
import facet.model.format.mesh.child.NativeJob;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.List;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Decodes buffer views with meshoptimizer. Its result has the bytes of each. */
record MeshoptJob(List<View> views) implements NativeJob<byte[][]> {
    /** The mode and the filter are spelled as in the extension. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record View(byte[] packed, int count, int stride, String mode, String filter) implements Serializable {
        /** Whether the extension allows it. The library does not check. */
        boolean isValid() {
            boolean fits = switch (mode + " " + filter) {
                case "ATTRIBUTES NONE", "ATTRIBUTES EXPONENTIAL" -> stride % 4 == 0 && stride > 0 && stride <= 256;
                case "ATTRIBUTES OCTAHEDRAL", "ATTRIBUTES COLOR" -> stride == 4 || stride == 8;
                case "ATTRIBUTES QUATERNION" -> stride == 8;
                case "TRIANGLES NONE" -> count % 3 == 0 && (stride == 2 || stride == 4);
                case "INDICES NONE" -> stride == 2 || stride == 4;
                default -> false;
            };
            return fits && count > 0 && length() <= Math.min(Integer.MAX_VALUE, MOST_GROWTH * packed.length);
        }

        long length() {
            return (long) count * stride;
        }
    }

    /** No view can unpack to more than so many times its own length. */
    private static final long MOST_GROWTH = 2048;

    @Override
    public String library() {
        return "meshoptimizer";
    }

    @Override
    public long bytes() {
        return views.stream().mapToLong(View::length).sum();
    }

    @Override
    public byte[][] run() {
        return views.stream().map(MeshoptJob::decoded).toArray(byte[][]::new);
    }

    private static byte[] decoded(View view) {
        ByteBuffer in = ByteBuffer.allocateDirect(view.packed().length)
                .put(view.packed())
                .flip();
        ByteBuffer out = ByteBuffer.allocateDirect((int) view.length());
        int fault = switch (view.mode()) {
            case "TRIANGLES" -> MeshOptimizer.meshopt_decodeIndexBuffer(out, view.count(), view.stride(), in);
            case "INDICES" -> MeshOptimizer.meshopt_decodeIndexSequence(out, view.count(), view.stride(), in);
            default -> MeshOptimizer.meshopt_decodeVertexBuffer(out, view.count(), view.stride(), in);
        };
        if (fault != 0) {
            throw new FacetException("the file is damaged: its meshopt data cannot be decoded");
        }
        switch (view.filter()) {
            case "OCTAHEDRAL" -> MeshOptimizer.meshopt_decodeFilterOct(out, view.count(), view.stride());
            case "QUATERNION" -> MeshOptimizer.meshopt_decodeFilterQuat(out, view.count(), view.stride());
            case "EXPONENTIAL" -> MeshOptimizer.meshopt_decodeFilterExp(out, view.count(), view.stride());
            case "COLOR" -> MeshOptimizer.meshopt_decodeFilterColor(out, view.count(), view.stride());
            default -> {}
        }
        byte[] bytes = new byte[out.capacity()];
        out.get(bytes);
        return bytes;
    }
}

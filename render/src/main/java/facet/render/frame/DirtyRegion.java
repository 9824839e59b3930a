package facet.render.frame;

import facet.model.document.Document;
import facet.model.document.ShaderUses;
import facet.model.document.VisibleScene;
import facet.model.document.VoxelPlacement;
import facet.model.look.DepthOfField;
import facet.model.math.Bounds;
import facet.model.math.CellBox;
import facet.model.math.Vec3;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.FacePaint;
import facet.model.voxel.VoxelModel;
import facet.render.gl.Region;
import facet.render.gl.Size;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector4d;

/** Finds the part of a picture that an edit of voxels, or a move of the hover, touches directly. */
public final class DirtyRegion {
    /** Comparing more chunks than this cell by cell would cost what it saves. */
    private static final int MOST_CHUNKS = 16;

    /** In pixels, for outlines and the smoothing of edges. */
    private static final int RIM = 4;

    private final List<Bounds> boxes = new ArrayList<>();
    private int chunks;

    private DirtyRegion() {}

    /** Empty if more than voxels and the hover differ, or if the difference is not local. Shadows and reflections do not count. */
    public static Optional<Region> between(RenderRequest before, RenderRequest after) {
        if (!differOnlyInVoxels(before, after)) {
            return Optional.empty();
        }
        DirtyRegion damage = new DirtyRegion();
        List<VoxelPlacement> old = before.scene().objects().placements();
        List<VoxelPlacement> now = after.scene().objects().placements();
        for (int at = 0; at < now.size(); at++) {
            if (old.get(at).node() != now.get(at).node()
                    || !damage.add(old.get(at).model(), now.get(at))) {
                return Optional.empty();
            }
        }
        Stream.of(before, after)
                .flatMap(request -> request.overlays().stream())
                .forEach(overlays -> overlays.hover()
                        .bounds()
                        .ifPresent(box -> damage.boxes.add(box.bounds().transformed(overlays.hoverWorld()))));
        return damage.seenIn(after);
    }

    /** A user's shader and the depth of field may take any pixel anywhere, and smoothing moves what lies around an edit. */
    private static boolean differOnlyInVoxels(RenderRequest before, RenderRequest after) {
        Document document = after.document();
        VisibleScene old = before.scene().visible();
        VisibleScene now = after.scene().visible();
        return before.size().equals(after.size())
                && before.camera().equals(after.camera())
                && before.view() == after.view()
                && before.time().equals(after.time())
                && after.view() == ViewMode.FINAL
                && after.overlays().isPresent()
                && before.overlays()
                        .map(each -> List.of(each.toolInHand(), each.masking()))
                        .equals(after.overlays().map(each -> List.of(each.toolInHand(), each.masking())))
                && old.stage().equals(now.stage())
                && old.selectedCells().equals(now.selectedCells())
                && old.objects().placements().size()
                        == now.objects().placements().size()
                && before.document().withModels(document.models()).equals(document)
                && !after.scene().isSmooth()
                && !document.look().get(DepthOfField.SCHEMA).enabled()
                && ShaderUses.inPicture(document).isEmpty();
    }

    /** Returns false if too much changed. */
    @SuppressWarnings("ReferenceEquality") // What an edit did not touch is the same object.
    private boolean add(VoxelModel old, VoxelPlacement placement) {
        VoxelModel now = placement.model();
        if (old == now) {
            return true;
        }
        for (VoxelModel model : List.of(old, now)) {
            VoxelModel other = model == old ? now : old;
            for (int at = 0; at < model.chunkCount(); at++) {
                long key = model.keyAt(at);
                if (model.chunkAt(at) != other.chunk(key) && (model == now || other.indexOf(key) < 0)) {
                    if (++chunks > MOST_CHUNKS) {
                        return false;
                    }
                    // One cell more, since the corners of its neighbours get darker or lighter.
                    changedCells(model.chunkAt(at), other.chunk(key))
                            .ifPresent(box -> boxes.add(box.moved(ChunkKey.origin(key))
                                    .grown(1)
                                    .bounds()
                                    .transformed(placement.world())));
                }
            }
        }
        return true;
    }

    private static Optional<CellBox> changedCells(Chunk first, Chunk second) {
        BitSet changed = new BitSet();
        for (int row = 0; row < Chunk.ROWS; row++) {
            for (int bits = first.row(row) | second.row(row); bits != 0; bits &= bits - 1) {
                int cell = row << 5 | Integer.numberOfTrailingZeros(bits);
                if (first.get(cell) != second.get(cell)) {
                    changed.set(cell);
                }
            }
        }
        for (FacePaint paint : List.of(first.paint(), second.paint())) {
            IntStream.range(0, paint.size())
                    .filter(at -> first.face(paint.cell(at), paint.side(at).index())
                            != second.face(paint.cell(at), paint.side(at).index()))
                    .forEach(at -> changed.set(paint.cell(at)));
        }
        return changed.stream()
                .mapToObj(Chunk::cell)
                .map(cell -> new CellBox(cell, cell))
                .reduce(CellBox::union);
    }

    private Optional<Region> seenIn(RenderRequest request) {
        Matrix4d toClip = request.camera().projection().mul(request.camera().view());
        List<Vector4d> corners = boxes.stream()
                .flatMap(Bounds::corners)
                .map(corner -> toClip.transform(new Vector4d(corner.toJoml(), 1)))
                .toList();
        if (corners.isEmpty() || corners.stream().anyMatch(corner -> corner.w < 1e-6)) {
            return Optional.empty();
        }
        Size size = request.size();
        Bounds image = Bounds.enclosing(corners.stream()
                .map(corner -> new Vec3(
                        (corner.x / corner.w + 1) / 2 * size.width(),
                        (corner.y / corner.w + 1) / 2 * size.height(),
                        0)));
        int left = within(image.min().x() - RIM, size.width() - 1);
        int bottom = within(image.min().y() - RIM, size.height() - 1);
        return Optional.of(new Region(
                left,
                bottom,
                Math.max(1, within(image.max().x() + RIM + 1, size.width()) - left),
                Math.max(1, within(image.max().y() + RIM + 1, size.height()) - bottom)));
    }

    private static int within(double pixel, int most) {
        return (int) Math.max(0, Math.min(most, pixel));
    }
}

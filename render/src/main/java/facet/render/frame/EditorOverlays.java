package facet.render.frame;

import facet.model.param.Rgb;
import facet.model.voxel.edit.Mask;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * What the editor wants drawn over the scene, besides what the document holds.
 *
 * @param hover cells or faces under the pointer
 * @param hoverWorld takes those cells to world space
 * @param hoverFill a colour that stands for what would be added or painted, in place of the hover colour
 * @param toolInHand whether the ground grid and the mirror planes are of use
 * @param masking whether the selection confines an edit, and is drawn faintly so that the edit shows
 */
public record EditorOverlays(
        Mask hover, Matrix4dc hoverWorld, Optional<Rgb> hoverFill, boolean toolInHand, boolean masking) {
    public static final EditorOverlays NONE = new EditorOverlays(Mask.EMPTY, new Matrix4d(), Optional.empty(), false);

    public EditorOverlays(Mask hover, Matrix4dc hoverWorld, Optional<Rgb> hoverFill, boolean toolInHand) {
        this(hover, hoverWorld, hoverFill, toolInHand, false);
    }

    public EditorOverlays withToolInHand() {
        return new EditorOverlays(hover, hoverWorld, hoverFill, true, masking);
    }

    public EditorOverlays withMasking(boolean wanted) {
        return new EditorOverlays(hover, hoverWorld, hoverFill, toolInHand, wanted);
    }
}

package facet.render.scene.voxel;

import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.model.shader.ShaderTrait;
import facet.model.shader.Shaders;
import facet.model.voxel.palette.Palette;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The palette entries that have a material shader of their own. Each such shader has a slot, from 1.
 *
 * @param shaders by slot, less 1
 * @param entries for each of those, the numbers of its entries
 * @param seeThrough the entries behind which faces must exist: glass, and what a shader may open or move
 */
public record EntryShaders(List<Shader> shaders, List<BitSet> entries, BitSet seeThrough) {
    public static EntryShaders of(Palette palette, Shaders ready) {
        List<Shader> shaders = new ArrayList<>();
        List<BitSet> entries = new ArrayList<>();
        BitSet seeThrough = palette.glass();
        for (Shader material : ready.of(ShaderRole.MATERIAL)) {
            BitSet own = palette.where(entry -> entry.shader().equals(material.name()));
            if (!own.isEmpty()) {
                shaders.add(material);
                entries.add(own);
                if (material.reflection().changesShape()
                        || material.reflection().has(ShaderTrait.TRANSPARENT)) {
                    seeThrough.or(own);
                }
            }
        }
        return new EntryShaders(shaders, entries, seeThrough);
    }
}

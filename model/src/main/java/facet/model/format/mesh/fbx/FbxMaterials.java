package facet.model.format.mesh.fbx;

import facet.model.format.mesh.assimp.AssimpReader;
import facet.model.format.mesh.export.MeshMaterial;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Param;
import facet.model.voxel.palette.SurfaceFactors;
import java.util.HashMap;
import java.util.Map;

/** Writes materials with their pictures inside the file. FBX has Phong materials, so roughness and metal go where Blender puts them. */
final class FbxMaterials {
    private static final Map<Param<String>, String> MAPS = Map.of(
            Material.TEXTURE, "DiffuseColor", Material.NORMAL_MAP, "NormalMap", Material.GLOW_MAP, "EmissiveColor");

    private final FbxFile file;
    private final Map<MeshMaterial, Long> materials = new HashMap<>();
    private final Map<MeshMaterial.Texture, Long> videos = new HashMap<>();

    FbxMaterials(FbxFile file) {
        this.file = file;
    }

    long idOf(MeshMaterial material) {
        return materials.computeIfAbsent(material, this::add);
    }

    private long add(MeshMaterial material) {
        FbxFile.Entry entry = file.add("Material", material.name(), "");
        SurfaceFactors factors = material.factors();
        double shininess = Math.pow(10 * (1 - factors.roughness()), 2);
        entry.record()
                .with("Version", 102)
                .with("ShadingModel", "Phong")
                .with("MultiLayer", 0)
                .add("Properties70")
                .keyable("DiffuseColor", "Color", material.color())
                .keyable("DiffuseFactor", "Number", 1)
                .keyable("AmbientColor", "Color", Vec3.ZERO)
                .keyable(
                        "EmissiveColor",
                        "Color",
                        factors.glowStrength() > 0 ? factors.glow().linear() : Vec3.ZERO)
                .keyable("EmissiveFactor", "Number", factors.glowStrength())
                .keyable("TransparentColor", "Color", Vec3.ONE)
                .keyable("TransparencyFactor", "Number", 1 - material.opacity())
                .number("Opacity", material.opacity())
                .keyable("SpecularColor", "Color", Vec3.ONE.times(0.2))
                .keyable("SpecularFactor", "Number", 0.25)
                .number("Shininess", shininess)
                .keyable("ShininessExponent", "Number", shininess)
                .keyable("ReflectionFactor", "Number", factors.metallic())
                .property(
                        AssimpReader.SHARP_PIXELS,
                        "int",
                        "Integer",
                        "U",
                        material.settings().get(Material.SMOOTH) ? 0 : 1);
        for (Param<String> map : Material.PICTURES) {
            MeshMaterial.Texture picture = material.maps().get(map);
            String property = MAPS.get(map);
            if (picture != null && property != null) {
                long texture = add(picture, material.settings());
                file.connect(texture, entry.id(), property);
                if (map.equals(Material.TEXTURE) && material.settings().get(Material.ALPHA) != Material.Alpha.OPAQUE) {
                    file.connect(texture, entry.id(), "TransparencyFactor");
                }
            }
        }
        return entry.id();
    }

    private long add(MeshMaterial.Texture picture, Material settings) {
        String fileName = picture.name() + (picture.isPng() ? ".png" : ".jpg");
        FbxFile.Entry texture = file.add("Texture", picture.name(), "");
        texture.record()
                .with("Type", "TextureVideoClip")
                .with("Version", 202)
                .with("TextureName", picture.name() + "\0\1Texture")
                .with("Media", picture.name() + "\0\1Video")
                .with("FileName", fileName)
                .with("RelativeFilename", fileName)
                .add("Properties70")
                .choice("WrapModeU", settings.get(Material.WRAP_U) == Material.Wrap.CLAMP ? 1 : 0)
                .choice("WrapModeV", settings.get(Material.WRAP_V) == Material.Wrap.CLAMP ? 1 : 0)
                .property("UseMaterial", "bool", "", "", 1);
        file.connect(
                videos.computeIfAbsent(picture, absent -> {
                    FbxFile.Entry video = file.add("Video", picture.name(), "Clip");
                    video.record()
                            .with("Type", "Clip")
                            .with("UseMipMap", 0)
                            .with("Filename", fileName)
                            .with("RelativeFilename", fileName)
                            .with("Content", picture.file().toArray());
                    return video.id();
                }),
                texture.id());
        return texture.id();
    }
}

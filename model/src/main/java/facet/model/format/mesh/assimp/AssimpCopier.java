package facet.model.format.mesh.assimp;

import static java.util.Objects.requireNonNull;

import facet.model.base.Texts;
import facet.model.mesh.rig.Channel;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AICamera;
import org.lwjgl.assimp.AIColor3D;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AILight;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMaterialProperty;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIMetaData;
import org.lwjgl.assimp.AIMetaDataEntry;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AINodeAnim;
import org.lwjgl.assimp.AIQuatKey;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AITexture;
import org.lwjgl.assimp.AIVectorKey;
import org.lwjgl.assimp.AIVertexWeight;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** Copies a scene out of Assimp's memory. */
final class AssimpCopier {
    private final AIScene scene;
    private final AssimpData into;

    AssimpCopier(AIScene scene, AssimpData into) {
        this.scene = scene;
        this.into = into;
    }

    void copy() {
        addNode(requireNonNull(scene.mRootNode()));
        copyMeshes();
        copyMetadata();
        all(scene.mMaterials(), AIMaterial::create).forEach(material -> into.surfaces.add(surfaceOf(material)));
        List<AIAnimation> animations = all(scene.mAnimations(), AIAnimation::create);
        IntStream.range(0, animations.size()).forEach(index -> addTracks(index, animations.get(index)));
        for (AILight light : all(scene.mLights(), AILight::create)) {
            AIColor3D color = light.mColorDiffuse();
            into.lights.put(text(light.mName()), new float[] {
                light.mType(), color.r(), color.g(), color.b(), light.mAngleInnerCone(), light.mAngleOuterCone()
            });
        }
        for (AICamera camera : all(scene.mCameras(), AICamera::create)) {
            into.cameras.put(text(camera.mName()), new float[] {
                camera.mHorizontalFOV(),
                camera.mAspect(),
                camera.mClipPlaneNear(),
                camera.mClipPlaneFar(),
                camera.mOrthographicWidth()
            });
        }
        List<AITexture> textures = all(scene.mTextures(), AITexture::create);
        for (int i = 0; i < textures.size(); i++) {
            if (textures.get(i).mHeight() == 0) {
                byte[] file = new byte[textures.get(i).mWidth()];
                textures.get(i).pcDataCompressed().get(file);
                into.pictures.put("*" + i, file);
                into.pictures.put(text(textures.get(i).mFilename()), file);
            }
        }
    }

    private void copyMetadata() {
        AIMetaData metadata = scene.mMetaData();
        for (int i = 0; metadata != null && i < metadata.mNumProperties(); i++) {
            String key = text(metadata.mKeys().get(i));
            AIMetaDataEntry entry = metadata.mValues().get(i);
            long value = MemoryUtil.memGetAddress(entry.address() + AIMetaDataEntry.MDATA);
            if (key.equals("SourceAsset_Generator") && entry.mType() == Assimp.AI_AISTRING) {
                into.generator = text(AIString.create(value));
            } else if (key.equals("UnitScaleFactor") && entry.mType() == Assimp.AI_FLOAT) {
                into.centimetres = MemoryUtil.memGetFloat(value);
            }
        }
    }

    private void addNode(AINode source) {
        int[] meshes = new int[source.mNumMeshes()];
        Optional.ofNullable(source.mMeshes()).ifPresent(numbers -> numbers.get(meshes));
        float[] matrix = floats(source.mTransformation().address(), 16);
        AssimpData.Node node = new AssimpData.Node(text(source.mName()), matrix, meshes, new ArrayList<>());
        into.nodes.add(node);
        for (AINode child : all(source.mChildren(), AINode::create)) {
            node.children().add(into.nodes.size());
            addNode(child);
        }
    }

    /** The polygons are noted before they are cut into triangles, which leaves the vertices as they are. */
    private void copyMeshes() {
        for (AIMesh source : all(scene.mMeshes(), AIMesh::create)) {
            AssimpData.Mesh mesh = meshOf(source);
            into.meshes.add(mesh);
            IntStream.Builder loops = IntStream.builder();
            boolean polygons = false;
            for (AIFace face : facesOf(source)) {
                polygons |= face.mNumIndices() > 3;
                if (face.mNumIndices() < 3) {
                    into.thinFaces++;
                } else {
                    addCorners(face, loops.add(face.mNumIndices()));
                }
            }
            mesh.loops = polygons ? loops.build().toArray() : new int[0];
        }
        List<AIMesh> cut = all(
                requireNonNull(Assimp.aiApplyPostProcessing(scene, Assimp.aiProcess_Triangulate))
                        .mMeshes(),
                AIMesh::create);
        for (int i = 0; i < cut.size(); i++) {
            IntStream.Builder corners = IntStream.builder();
            for (AIFace face : facesOf(cut.get(i))) {
                if (face.mNumIndices() == 3) {
                    addCorners(face, corners);
                }
            }
            into.meshes.get(i).triangles = corners.build().toArray();
        }
    }

    private static Iterable<AIFace> facesOf(AIMesh mesh) {
        return mesh.mNumFaces() == 0 ? List.of() : mesh.mFaces();
    }

    private static void addCorners(AIFace face, IntStream.Builder corners) {
        IntBuffer indices = face.mIndices();
        while (indices.hasRemaining()) {
            corners.add(indices.get());
        }
    }

    private static AssimpData.Mesh meshOf(AIMesh source) {
        AssimpData.Mesh mesh = new AssimpData.Mesh();
        int count = source.mNumVertices();
        mesh.surface = source.mMaterialIndex();
        mesh.morphs = source.mNumAnimMeshes() > 0;
        mesh.positions = floats(MemoryUtil.memGetAddress(source.address() + AIMesh.MVERTICES), 3 * count);
        mesh.normals = floats(MemoryUtil.memGetAddress(source.address() + AIMesh.MNORMALS), 3 * count);
        mesh.colorSets.addAll(all(source.mColors(), address -> floats(address, 4 * count)));
        for (float[] triples : all(source.mTextureCoords(), address -> floats(address, 3 * count))) {
            float[] uvs = new float[2 * count];
            IntStream.range(0, count).forEach(vertex -> System.arraycopy(triples, 3 * vertex, uvs, 2 * vertex, 2));
            mesh.uvSets.add(uvs);
        }
        for (AIBone each : all(source.mBones(), AIBone::create)) {
            int[] vertices = new int[each.mNumWeights()];
            float[] weights = new float[vertices.length];
            for (int i = 0; i < vertices.length; i++) {
                AIVertexWeight weight = each.mWeights().get(i);
                vertices[i] = weight.mVertexId();
                weights[i] = weight.mWeight();
            }
            float[] inverseBind = floats(each.mOffsetMatrix().address(), 16);
            mesh.bones.add(new AssimpData.Bone(text(each.mName()), inverseBind, vertices, weights));
        }
        return mesh;
    }

    private static AssimpData.Surface surfaceOf(AIMaterial material) {
        AssimpData.Surface surface = new AssimpData.Surface(new HashMap<>(), new HashMap<>());
        for (AIMaterialProperty property : all(material.mProperties(), AIMaterialProperty::create)) {
            String name = text(property.mKey());
            String key = name + (property.mSemantic() == 0 ? "" : "/" + property.mSemantic());
            ByteBuffer data = property.mData();
            if (property.mType() == Assimp.aiPTI_String) {
                surface.texts().putIfAbsent(key, Texts.decode(bytes(data.slice(Integer.BYTES, data.getInt(0)))));
            } else if (data.limit() >= Integer.BYTES) {
                boolean real = property.mType() == Assimp.aiPTI_Float || name.equals("$tex.uvtrafo");
                surface.numbers()
                        .putIfAbsent(
                                key,
                                real
                                        ? floats(MemoryUtil.memAddress(data), data.limit() / Float.BYTES)
                                        : new float[] {data.getInt(0)});
            }
        }
        return surface;
    }

    private void addTracks(int index, AIAnimation animation) {
        double ticks = animation.mTicksPerSecond() > 0 ? animation.mTicksPerSecond() : 1;
        for (AINodeAnim channel : all(animation.mChannels(), AINodeAnim::create)) {
            for (Channel.Part part : List.of(Channel.Part.TRANSLATION, Channel.Part.ROTATION, Channel.Part.SCALE)) {
                List<double[]> keys = switch (part) {
                    case ROTATION ->
                        Stream.ofNullable(channel.mRotationKeys())
                                .flatMap(AIQuatKey.Buffer::stream)
                                .map(key -> new double[] {
                                    key.mTime(),
                                    key.mValue().x(),
                                    key.mValue().y(),
                                    key.mValue().z(),
                                    key.mValue().w()
                                })
                                .toList();
                    default ->
                        Stream.ofNullable(part == Channel.Part.SCALE ? channel.mScalingKeys() : channel.mPositionKeys())
                                .flatMap(AIVectorKey.Buffer::stream)
                                .map(key -> new double[] {
                                    key.mTime(),
                                    key.mValue().x(),
                                    key.mValue().y(),
                                    key.mValue().z()
                                })
                                .toList();
                };
                double[] times =
                        keys.stream().mapToDouble(key -> key[0] / ticks).toArray();
                double[] values = keys.stream()
                        .flatMapToDouble(key -> Arrays.stream(key).skip(1))
                        .toArray();
                String node = text(channel.mNodeName());
                into.tracks.add(new AssimpData.Track(index, text(animation.mName()), node, part, times, values));
            }
        }
    }

    private static <T> List<T> all(@Nullable PointerBuffer pointers, LongFunction<T> at) {
        return pointers == null
                ? List.of()
                : IntStream.range(0, pointers.limit())
                        .mapToLong(pointers::get)
                        .filter(address -> address != MemoryUtil.NULL)
                        .mapToObj(at)
                        .toList();
    }

    private static float[] floats(long address, int count) {
        float[] floats = new float[address == MemoryUtil.NULL ? 0 : count];
        if (floats.length > 0) {
            MemoryUtil.memFloatBuffer(address, count).get(floats);
        }
        return floats;
    }

    private static String text(AIString text) {
        return Texts.decode(bytes(text.data()));
    }

    private static byte[] bytes(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return bytes;
    }
}

package facet.model.document;

/** Something that a node carries. It has at most one of each kind. */
public sealed interface Component
        permits VoxelInstance, Reference, Light, MeshInstance, Rig, CameraLens, ForeignData, Feature {}

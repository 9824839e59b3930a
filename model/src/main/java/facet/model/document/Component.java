package facet.model.document;

/** Something that a node carries. */
public sealed interface Component permits VoxelInstance, Reference, Light {}

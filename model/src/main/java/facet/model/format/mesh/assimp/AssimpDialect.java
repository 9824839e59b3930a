package facet.model.format.mesh.assimp;

/** The formats of scenes that Assimp reads for Facet. It gives some values another meaning in each. */
enum AssimpDialect {
    COLLADA("dae"),
    FBX("fbx");

    final String extension;

    AssimpDialect(String extension) {
        this.extension = extension;
    }
}

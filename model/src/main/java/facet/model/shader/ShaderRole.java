package facet.model.shader;

/** What a shader is for. */
public enum ShaderRole {
    MATERIAL("a material", "includes <frag_h>"),
    EFFECT("an effect", "includes <post_h>, defines mainImage or has an ISF header"),
    GENERATOR("a voxel generator", "defines SDFResult D(vec3 p) and no main");

    private final String noun;
    private final String sign;

    ShaderRole(String noun, String sign) {
        this.noun = noun;
        this.sign = sign;
    }

    /** With its article. */
    public String noun() {
        return noun;
    }

    /** Such as "a material includes &lt;frag_h&gt;". */
    public String rule() {
        return noun + " " + sign;
    }
}

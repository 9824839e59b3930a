package facet.model.look;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The copies of the files that a look names: its panorama and its look-up table. */
public final class LookAssets {
    /** The parameters that name files. */
    public static final List<Param<String>> PARAMS = List.of(Sky.FILE, Grade.TABLE);

    private LookAssets() {}

    /**
     * The content of each file that the look names, by that name, after checking that it is what it should be.
     *
     * @throws FacetException naming the file and the cause
     */
    public static Map<String, Blob> collect(ParamGroups look, Function<String, byte[]> content) {
        Map<String, Blob> files = new TreeMap<>();
        for (Param<String> param : PARAMS) {
            String name = look.get(param);
            if (!name.isEmpty()) {
                files.put(name, checked(param, name, content.apply(name)));
            }
        }
        return files;
    }

    /** @param file how an error names it */
    public static Blob checked(Param<String> param, Object file, byte[] data) {
        return FacetException.reading(file, () -> {
            if (param.equals(Sky.FILE)) {
                RadianceReader.read(data);
            } else {
                CubeReader.read(data);
            }
            return new Blob(data);
        });
    }
}

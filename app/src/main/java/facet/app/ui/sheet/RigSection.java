package facet.app.ui.sheet;

import facet.model.base.Labels;
import facet.model.document.Rig;
import facet.model.mesh.rig.Clip;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamType;
import facet.model.param.Schema;
import java.util.ArrayList;
import java.util.List;

/** What a node's rig holds, to be read and not changed. */
public final class RigSection {
    /** The type of a row that only tells something. */
    record Fact() implements ParamType<String> {
        @Override
        public String name() {
            return "fact";
        }

        @Override
        public String parse(String text) {
            return text;
        }
    }

    private RigSection() {}

    public static Section of(Rig rig) {
        List<Param<?>> rows = new ArrayList<>();
        rows.add(Param.of(
                        "joints",
                        new Fact(),
                        Integer.toString(rig.skeleton().joints().size()))
                .help("How many joints bend its meshes"));
        for (Clip clip : rig.clips()) {
            String facts = Labels.count(clip.keyTimes().length, "key") + ", " + Labels.count(clip.trackCount(), "track")
                    + ", " + NumberType.spell(Math.rint(100 * clip.seconds()) / 100) + " s";
            rows.add(Param.of("clip" + rows.size(), new Fact(), facts)
                    .label(clip.name())
                    .help("The clip '" + clip.name() + "'"));
        }
        Schema schema = new Schema("rig", "Skeleton and clips", rows);
        return new Section(schema.title(), "", schema.defaults(), rows, (param, text, gesture) -> {});
    }
}

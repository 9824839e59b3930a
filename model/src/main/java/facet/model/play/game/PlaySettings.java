package facet.model.play.game;

import facet.model.param.ChoiceType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ReferenceType;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.util.List;

/** How Play begins. */
public final class PlaySettings {
    /** How a new camera moves. The last two need an object: one to look at, or one that the keys walk. */
    public enum Visit {
        WALK,
        FLY,
        ORBIT,
        FOLLOW,
        STEER
    }

    public static final Param<String> CAMERA = Param.of("camera", new ReferenceType("camera"), "")
            .help("The camera that Play begins with; empty for the first that has a rig");
    public static final Param<Visit> VISIT = Param.of(
                    "visit", new ChoiceType<>(List.of(Visit.WALK, Visit.FLY, Visit.ORBIT)), Visit.WALK)
            .label("Without a rig")
            .help("How a scene that has no camera rig is visited, starting from the view");
    public static final Param<Double> EYE_HEIGHT = Param.of("eyeHeight", new NumberType(0, 1e4, 0.1), 0.0)
            .unit("cells")
            .help("Of that visitor; 0 suits it to the scene");
    public static final Param<String> PHASE = Param.of("phase", new TextType(true), "gameplay")
            .label("First phase")
            .help("The phase in which Play begins, such as title or gameplay");
    public static final Schema SCHEMA = Schema.of("play", "Play", CAMERA, VISIT, EYE_HEIGHT, PHASE)
            .using(values -> values.get(VISIT) != Visit.ORBIT, EYE_HEIGHT);

    private PlaySettings() {}
}

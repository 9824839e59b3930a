package facet.model.document;

import facet.model.base.Monitor;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import java.util.List;
import java.util.Optional;

/** The point that a node turns and grows about. The node's position says where that point stands. */
public record PivotPoint(ParamValues values) implements ParamComponent {
    public static final Param<Vec3> AT = Param.of("at", VectorType.POSITION, Vec3.ZERO)
            .label("Point")
            .help("What it turns about, in its own cells. The object stays where it is when this is changed");

    public static final Schema SCHEMA = Schema.of("pivot", "Pivot", AT);
    public static final ComponentType TYPE = ComponentType.of(SCHEMA, PivotPoint::new);

    /**
     * The node with another pivot. It rests where it did, and the keys of its position go along.
     *
     * @param at in its own space; empty to turn about its origin again
     */
    public static SceneNode placed(SceneNode node, Optional<Vec3> at, Monitor monitor) {
        SceneNode resting = node.component(ClipKeys.class).isPresent() ? ClipKeys.atRest(node) : node;
        Vec3 shift = at.orElse(Vec3.ZERO)
                .minus(node.pivot())
                .asDirectionIn(resting.transform().toMatrix());
        SceneNode moved = Keyframes.throughout(
                node,
                each -> each.withPosition(
                        Transform.tidyPosition(each.get(SceneNode.POSITION).plus(shift)), monitor));
        return at.map(point -> moved.plus(
                        new PivotPoint(SCHEMA.defaults().withText(AT, AT.type().format(point)))))
                .orElseGet(() -> moved.without(PivotPoint.class));
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public List<ComponentParams> params(SceneNode node) {
        return List.of(new ComponentParams(
                SCHEMA.id(), values, (changed, monitor) -> placed(node, Optional.of(changed.get(AT)), monitor)));
    }
}

package facet.app.feature;

import facet.app.feature.animation.film.FilmFeature;
import facet.app.feature.animation.particle.ParticleFeature;
import facet.app.feature.animation.pose.PoseFeature;
import facet.app.feature.animation.rig.RigFeature;
import facet.app.feature.animation.timeline.TimelineFeature;
import facet.app.feature.camera.CameraFeature;
import facet.app.feature.look.LookFeature;
import facet.app.feature.modelling.CommandMenuFeature;
import facet.app.feature.modelling.ModellingFeature;
import facet.app.feature.play.PlayFeature;
import facet.app.feature.scene.SceneFeature;
import facet.app.feature.shader.ShaderFeature;
import facet.app.feature.stamp.StampFeature;
import facet.app.feature.statistics.StatisticsFeature;
import facet.app.studio.EditorPlugin;
import facet.app.studio.Feature;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.Tools;
import facet.model.plugin.Registrar;

/** Registers the editor's own tools and features. A feature may use the actions of those before it. */
public final class EditorFeatures implements EditorPlugin {
    @Override
    public void register(Registrar facet) {
        facet.addAll(Tool.class, () -> Tools.ALL);
        facet.addAll(Tool.class, () -> StampFeature.TOOLS);
        facet.add(Feature.class, new ModellingFeature());
        facet.add(Feature.class, new StampFeature());
        facet.add(Feature.class, new CameraFeature());
        facet.add(Feature.class, new TimelineFeature());
        facet.add(Feature.class, new ShaderFeature());

        facet.add(Feature.class, new SceneFeature());
        facet.add(Feature.class, new LookFeature());
        facet.add(Feature.class, new StatisticsFeature());
        facet.add(Feature.class, new RigFeature());
        facet.add(Feature.class, new PoseFeature());
        facet.add(Feature.class, new ParticleFeature());
        facet.add(Feature.class, new FilmFeature());
        facet.add(Feature.class, PlayFeature::install);
        facet.add(Feature.class, new CommandMenuFeature());
    }
}

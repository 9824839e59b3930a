package facet.app.session;

import facet.model.animation.scene.SceneEvaluator;
import facet.model.document.Document;
import facet.model.document.SceneCameras;
import facet.model.param.ParamValues;
import facet.render.PictureExport;
import facet.render.frame.RenderRequest;
import facet.render.gl.Size;
import java.util.Optional;

/**
 * What an exported picture will frame.
 *
 * @param options of {@link PictureExport#SCHEMA}
 * @param camera the name of a camera or a bookmark; empty for the document's own view
 */
public record PictureFraming(ParamValues options, Optional<String> camera) {
    public Size size() {
        return new Size(options.get(PictureExport.WIDTH), options.get(PictureExport.HEIGHT));
    }

    /** The export and the viewport's guide both take their camera from this. */
    public RenderRequest request(SceneEvaluator evaluator, Document document) {
        return PictureExport.request(
                evaluator,
                camera.map(name -> document.withView(SceneCameras.viewpoint(document, name)))
                        .orElse(document),
                options);
    }
}

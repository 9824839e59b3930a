package facet.model.format.mesh.export;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.plugin.Extension;

/** Measures the light in a scene, for baking. The renderer registers one, since the model has no graphics driver. */
public interface LightBaker extends Extension {
    /**
     * What a matte white surface would show at some points, as red, green and blue of linear light for each.
     *
     * @param probes for each point, its position and then its unit normal, in world space
     */
    float[] lightAt(Document document, float[] probes, Monitor monitor);
}

package facet.app.feature.shader;

import facet.app.feature.shader.code.CodePanel;
import facet.app.feature.shader.lab.CodeViewModel;
import facet.app.feature.shader.lab.LabViewModel;
import facet.app.session.FileKind;
import facet.app.session.Session;
import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.Panel;
import facet.model.base.UserFiles;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Side;

/** The shader lab: the list of shaders, their code, the gallery and the previews. */
public final class ShaderFeature implements Feature {
    /** The code panel's share of the window. */
    private static final double CODE_SHARE = 0.36;

    @Override
    public void install(Studio studio) {
        Session session = studio.session();
        Actions actions = studio.actions();
        LabViewModel lab = new LabViewModel(session, studio.view(), studio::reveal);
        ShaderActions shaders = new ShaderActions(studio, lab);
        actions.placeSubmenu("Shaders/Material", 210);
        actions.placeSubmenu("Shaders/Effect", 220);
        actions.placeSubmenu("Shaders/Generator", 230);
        actions.placeSubmenu("Shaders/Values and presets", 240);
        shaders.addAll(() -> new GalleryCard(studio.window().modal(), shaders::start)::open);
        studio.transport().previewMovesProperty().bind(lab.previewMovesProperty());
        studio.viewport()
                .bridge()
                .shownProperty()
                .subscribe(shown -> shown.ifPresent(drawn -> lab.checks().setDrawn(drawn.overruns())));
        studio.viewport()
                .stack()
                .getChildren()
                .addAll(LabOverlays.of(studio.editor(), lab, studio.transport(), actions));
        LinkPoller.follow(studio.window().stage(), lab);
        studio.onDrop(files -> {
            // What else came with them, such as a vertex shader or a picture, is found by the shader that needs it.
            List<Path> sources = files.stream()
                    .filter(each -> FileKind.SHADERS.stream()
                            .anyMatch(kind -> kind.extensions().contains(UserFiles.extension(each))))
                    .toList();
            sources.forEach(shaders::start);
            return !sources.isEmpty();
        });
        studio.addPanel(Panel.of(
                ShaderActions.PANEL, "Shaders", Side.RIGHT, () -> new ShadersPanel(session, lab, actions).root()));
        studio.addPanel(
                Panel.of(CodeViewModel.PANEL, "Code", Side.LEFT, () -> new CodePanel(session, lab, actions).root())
                        .wide(CODE_SHARE));
    }
}

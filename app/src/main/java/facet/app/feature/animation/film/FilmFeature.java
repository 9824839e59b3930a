package facet.app.feature.animation.film;

import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.Panel;
import facet.render.export.FilmKind;
import java.util.List;

/** The actions that export animations. */
public final class FilmFeature {
    private FilmFeature() {}

    /** Adds the actions, and returns the panels. */
    public static List<Panel> addTo(Studio studio) {
        FilmExports exports =
                new FilmExports(studio.session(), studio.view().pilot().cameraProperty()::get);
        Actions actions = studio.actions();
        actions.add(Action.of(
                        "film.turntable",
                        "Turntable…",
                        "Exports the scene turning once, as a GIF, a video or frames that loop",
                        exports::turntable)
                .icon("mdi2r-rotate-360"));
        actions.add(Action.of(
                        "film.gif",
                        "Animated GIF…",
                        "Exports the animation as a picture that plays by itself",
                        () -> exports.film(FilmKind.GIF))
                .icon("mdi2a-animation-play-outline"));
        actions.add(Action.of(
                        "film.mp4",
                        "MP4 video…",
                        "Exports the animation as a video, through ffmpeg",
                        () -> exports.film(FilmKind.MP4))
                .icon("mdi2m-movie-outline"));
        actions.add(Action.of(
                        "film.png",
                        "PNG sequence…",
                        "Exports a numbered picture for each frame",
                        () -> exports.film(FilmKind.PNG))
                .icon("mdi2i-image-multiple-outline"));
        actions.add(Action.of(
                        "film.sprites",
                        "Sprite sheet…",
                        "Exports the frames from 1, 4 or 8 directions, with a JSON atlas",
                        exports::sprites)
                .icon("mdi2v-view-grid-outline"));
        return List.of();
    }
}

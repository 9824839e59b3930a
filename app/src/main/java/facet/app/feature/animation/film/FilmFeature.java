package facet.app.feature.animation.film;

import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.render.export.FilmKind;

/** The actions that export animations. */
public final class FilmFeature implements Feature {

    @Override
    public void install(Studio studio) {
        studio.actions().placeSubmenu("File/Export animation", 410);

        FilmExports exports =
                new FilmExports(studio.session(), studio.view().pilot().cameraProperty()::get);
        Actions actions = studio.actions();
        actions.add(Action.of(
                        "film.turntable",
                        "Turntable…",
                        "Exports the scene turning once, as a GIF, a video or frames that loop",
                        exports::turntable)
                .icon("mdi2r-rotate-360")
                .menu("File/Export animation", 100));
        actions.add(Action.of(
                        "film.gif",
                        "Animated GIF…",
                        "Exports the animation as a picture that plays by itself",
                        () -> exports.film(FilmKind.GIF))
                .icon("mdi2a-animation-play-outline")
                .menu("File/Export animation", 200));
        actions.add(Action.of(
                        "film.mp4",
                        "MP4 video…",
                        "Exports the animation as a video, through ffmpeg",
                        () -> exports.film(FilmKind.MP4))
                .icon("mdi2m-movie-outline")
                .menu("File/Export animation", 210));
        actions.add(Action.of(
                        "film.png",
                        "PNG sequence…",
                        "Exports a numbered picture for each frame",
                        () -> exports.film(FilmKind.PNG))
                .icon("mdi2i-image-multiple-outline")
                .menu("File/Export animation", 220));
        actions.add(Action.of(
                        "film.exr",
                        "OpenEXR sequence…",
                        "Exports each frame's linear light, with albedo, normal and depth",
                        () -> exports.film(FilmKind.EXR))
                .icon("mdi2l-layers-triple-outline")
                .menu("File/Export animation", 225));
        actions.add(Action.of(
                        "film.sprites",
                        "Sprite sheet…",
                        "Exports the frames from 1, 4 or 8 directions, with a JSON atlas",
                        exports::sprites)
                .icon("mdi2v-view-grid-outline")
                .menu("File/Export animation", 230));
    }
}

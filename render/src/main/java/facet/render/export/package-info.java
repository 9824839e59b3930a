/** Films, sprite sheets and thumbnails. */
package facet.render.export;

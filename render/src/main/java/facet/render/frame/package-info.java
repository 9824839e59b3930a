/** What a picture is asked for with, and what the passes are handed. */
package facet.render.frame;

/** What Farkas can draw. */
package dev.farkas.picture;

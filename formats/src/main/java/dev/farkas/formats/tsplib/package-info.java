/** The travelling salesman's files, in Reinelt's TSPLIB format. */
package dev.farkas.formats.tsplib;

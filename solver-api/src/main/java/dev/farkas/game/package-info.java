/** Two-person zero-sum games, and the strategies that prove their value. */
package dev.farkas.game;

package dev.hookline.html;

import org.jspecify.annotations.Nullable;

/**
 * Builders for the common SVG elements. Everything inside {@link #svg} is SVG, up to a {@link
 * #foreignObject}, so {@link Html#element}, {@link Html#a} and {@link Html#title} work there too.
 */
public final class Svg {
  private Svg() {}

  /** {@code <circle>} around nodes. */
  public static ElementNode circle(@Nullable Node... children) {
    return Nodes.element("circle", children);
  }

  /** {@code <clipPath>} around nodes. */
  public static ElementNode clipPath(@Nullable Node... children) {
    return Nodes.element("clipPath", children);
  }

  /** {@code <defs>} around nodes. */
  public static ElementNode defs(@Nullable Node... children) {
    return Nodes.element("defs", children);
  }

  /** {@code <ellipse>} around nodes. */
  public static ElementNode ellipse(@Nullable Node... children) {
    return Nodes.element("ellipse", children);
  }

  /** {@code <foreignObject>} around nodes. */
  public static ElementNode foreignObject(@Nullable Node... children) {
    return Nodes.element("foreignObject", children);
  }

  /** {@code <g>} around nodes. */
  public static ElementNode g(@Nullable Node... children) {
    return Nodes.element("g", children);
  }

  /** {@code <image>} around nodes. */
  public static ElementNode image(@Nullable Node... children) {
    return Nodes.element("image", children);
  }

  /** {@code <line>} around nodes. */
  public static ElementNode line(@Nullable Node... children) {
    return Nodes.element("line", children);
  }

  /** {@code <linearGradient>} around nodes. */
  public static ElementNode linearGradient(@Nullable Node... children) {
    return Nodes.element("linearGradient", children);
  }

  /** {@code <marker>} around nodes. */
  public static ElementNode marker(@Nullable Node... children) {
    return Nodes.element("marker", children);
  }

  /** {@code <mask>} around nodes. */
  public static ElementNode mask(@Nullable Node... children) {
    return Nodes.element("mask", children);
  }

  /** {@code <path>} around nodes. */
  public static ElementNode path(@Nullable Node... children) {
    return Nodes.element("path", children);
  }

  /** {@code <pattern>} around nodes. */
  public static ElementNode pattern(@Nullable Node... children) {
    return Nodes.element("pattern", children);
  }

  /** {@code <polygon>} around nodes. */
  public static ElementNode polygon(@Nullable Node... children) {
    return Nodes.element("polygon", children);
  }

  /** {@code <polyline>} around nodes. */
  public static ElementNode polyline(@Nullable Node... children) {
    return Nodes.element("polyline", children);
  }

  /** {@code <radialGradient>} around nodes. */
  public static ElementNode radialGradient(@Nullable Node... children) {
    return Nodes.element("radialGradient", children);
  }

  /** {@code <rect>} around nodes. */
  public static ElementNode rect(@Nullable Node... children) {
    return Nodes.element("rect", children);
  }

  /** {@code <stop>} around nodes. */
  public static ElementNode stop(@Nullable Node... children) {
    return Nodes.element("stop", children);
  }

  /** {@code <svg>} around nodes. */
  public static ElementNode svg(@Nullable Node... children) {
    return Nodes.element("svg", children);
  }

  /** {@code <symbol>} around nodes. */
  public static ElementNode symbol(@Nullable Node... children) {
    return Nodes.element("symbol", children);
  }

  /** {@code <use>} around nodes. */
  public static ElementNode use(@Nullable Node... children) {
    return Nodes.element("use", children);
  }

  /** {@code <text>} around nodes. */
  public static ElementNode svgText(@Nullable Node... children) {
    return Nodes.element("text", children);
  }

  /** {@code <text>} around text. */
  public static ElementNode svgText(String text) {
    return Nodes.element("text", text);
  }

  /** {@code <tspan>} around nodes. */
  public static ElementNode tspan(@Nullable Node... children) {
    return Nodes.element("tspan", children);
  }

  /** {@code <tspan>} around text. */
  public static ElementNode tspan(String text) {
    return Nodes.element("tspan", text);
  }

  /** {@code <desc>} around text. */
  public static ElementNode desc(String text) {
    return Nodes.element("desc", text);
  }
}

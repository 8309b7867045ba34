package org.watertight.report;

/** A picture's file, with its media type and its size on the page in millimetres. */
record PageImage(byte[] file, String type, double width, double height) {}

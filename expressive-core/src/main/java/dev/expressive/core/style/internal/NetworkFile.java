package dev.expressive.core.style.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Json;
import dev.expressive.core.style.internal.network.Network;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The network as a part of a style file. */
final class NetworkFile {
  private static final double LARGEST = 1e3;

  private NetworkFile() {}

  static Map<String, Object> fieldsOf(Network network) {
    return new TreeMap<>(
        Map.of(
            "centres",
            listOf(network.centres()),
            "scales",
            listOf(network.scales()),
            "layers",
            network.layers().stream().map(NetworkFile::textOf).collect(toList())));
  }

  static Network read(Json json, int chordFeatures, int noteFeatures) {
    json.only(List.of("centres", "scales", "layers"));
    int ofNotes = noteFeatures + Predictor.FINE_INPUTS;
    int[][] shapes =
        Network.shapesOf(
            chordFeatures, ofNotes, Predictor.NOTE_OUTPUTS.size(), Predictor.CHORD_OUTPUTS.size());
    List<Json> layers = json.get("layers").items();
    if (layers.size() != shapes.length) {
      throw json.get("layers").error("must be " + shapes.length + " layers");
    }
    return new Network(
        floatsOf(json.get("centres"), chordFeatures + ofNotes),
        floatsOf(json.get("scales"), chordFeatures + ofNotes),
        IntStream.range(0, shapes.length)
            .mapToObj(i -> layerOf(layers.get(i), shapes[i][0], shapes[i][1] + 1))
            .collect(toList()));
  }

  private static List<Float> listOf(float[] values) {
    return IntStream.range(0, values.length).mapToObj(i -> values[i]).collect(toList());
  }

  private static String textOf(float[][] layer) {
    ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * layer.length * layer[0].length);
    for (float[] row : layer) {
      for (float weight : row) {
        bytes.putShort((short) Math.round(weight / Network.WEIGHT_STEP));
      }
    }
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  private static float[][] layerOf(Json json, int rows, int columns) {
    byte[] bytes = FittedFile.bytesOf(json);
    if (bytes.length != Short.BYTES * rows * columns) {
      throw json.error("must have " + rows + " times " + columns + " weights");
    }
    float[][] layer = new float[rows][columns];
    for (int i = 0; i < rows * columns; i++) {
      layer[i / columns][i % columns] =
          Network.WEIGHT_STEP * (bytes[2 * i] << 8 | (bytes[2 * i + 1] & 0xFF));
    }
    return layer;
  }

  private static float[] floatsOf(Json json, int count) {
    double[] numbers = FittedFile.numbersOf(json, count, LARGEST);
    float[] floats = new float[count];
    for (int i = 0; i < count; i++) {
      floats[i] = (float) numbers[i];
    }
    return floats;
  }
}

package org.freefista.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.freefista.core.Status;
import org.freefista.core.Workers;
import org.freefista.imaging.Inpainted;
import org.freefista.imaging.Inpainting;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.freefista.imaging.io.Mask;
import org.freefista.imaging.io.SampleType;
import org.freefista.solvers.FreeFista;

/** Square holes of 40 pixels in crops of 112, on one thread, beside OpenCV's FSR_BEST. */
final class LargeHoles {
  private static final int SIDE = 112;
  private static final int HOLE = 40;
  private static final Image MASK =
      drawn((x, y) -> Math.max(Math.abs(x), Math.abs(y)) < HOLE / 2.0 ? 255 : 0);

  private LargeHoles() {}

  static void print(Bench bench) throws IOException {
    boolean photos = bench.hasMaterial();
    Markdown.header(
        "40-pixel holes", "PSNR in the hole", "FSR_BEST's", "A hole", "FSR_BEST", "Over the peer");
    Image edge = drawn((x, y) -> across(x, y) > 0 ? 200 : 60);
    Image stripes = drawn((x, y) -> (across(x, y) + 110) % 11 < 5.5 ? 70 : 190);
    row(bench, "An edge at 30°", List.of(edge));
    row(bench, "Stripes", List.of(stripes));
    if (photos) {
      row(bench, "camera, 9 holes", crops(bench, "camera-512", 130, 260, 390));
      row(bench, "astronaut, 4 holes, colour", crops(bench, "astronaut-225", 70, 155));
    }
  }

  private static void row(Bench bench, String name, List<Image> truths) throws IOException {
    Path in = bench.scratch("whole.png");
    Path mask = bench.scratch("hole.png");
    Path out = bench.scratch("filled.png");
    ImageFiles.write(mask, MASK);
    Path script = bench.script("fsr.py");
    Inpainting model = Inpainting.frames();
    double ourPsnr = 0;
    double theirPsnr = 0;
    double ourSeconds = 0;
    double theirSeconds = 0;
    boolean converged = true;
    for (Image truth : truths) {
      double least = Double.POSITIVE_INFINITY;
      for (int repeat = 0; repeat < 2; repeat++) {
        long began = System.nanoTime();
        Inpainted result =
            Workers.serial().call(() -> model.fill(truth, Mask.of(MASK), FreeFista.solver()));
        least = Math.min(least, (double) (System.nanoTime() - began) / 1e9);
        ourPsnr += repeat == 0 ? psnr(result.image(), truth) : 0;
        converged &= result.totals().status() == Status.CONVERGED;
      }
      ourSeconds += least;
      ImageFiles.write(in, truth);
      theirSeconds += Double.parseDouble(bench.run(Bench.python(), script, in, mask, out).get(0));
      theirPsnr += psnr(ImageFiles.read(out), truth);
    }
    Timing ours = new Timing(ourSeconds / truths.size(), converged);
    Timing peer = new Timing(theirSeconds / truths.size(), true);
    Markdown.row(
        name,
        "%.2f dB".formatted(ourPsnr / truths.size()),
        "%.2f dB".formatted(theirPsnr / truths.size()),
        ours,
        peer,
        peer.over(ours));
  }

  private static double psnr(Image filled, Image truth) {
    double squares = 0;
    for (int channel = 0; channel < truth.channels(); channel++) {
      for (int pixel : Mask.of(MASK).toBitSet().stream().toArray()) {
        int x = pixel % SIDE;
        int y = pixel / SIDE;
        squares += Math.pow(filled.get(x, y, channel) - truth.get(x, y, channel), 2);
      }
    }
    return 10 * Math.log10(255.0 * 255 * HOLE * HOLE * truth.channels() / squares);
  }

  private static double across(double x, double y) {
    return y * Math.cos(Math.PI / 6) - x * Math.sin(Math.PI / 6);
  }

  /** Each pixel is the mean of 4×4 points, measured from the centre. */
  private static Image drawn(DoubleBinaryOperator shade) {
    double[] samples = new double[SIDE * SIDE];
    for (int y = 0; y < 4 * SIDE; y++) {
      for (int x = 0; x < 4 * SIDE; x++) {
        samples[y / 4 * SIDE + x / 4] +=
            shade.applyAsDouble((x + 0.5) / 4 - SIDE / 2.0, (y + 0.5) / 4 - SIDE / 2.0) / 16;
      }
    }
    return Image.of(SIDE, SIDE, SampleType.UINT8, samples);
  }

  private static List<Image> crops(Bench bench, String name, int... centres) {
    Image photo = ImageFiles.read(bench.material("data/inpainting/" + name + ".png"));
    List<Image> crops = new ArrayList<>();
    for (int y : centres) {
      for (int x : centres) {
        double[][] channels = new double[photo.channels()][];
        for (int channel = 0; channel < channels.length; channel++) {
          double[] whole = photo.channel(channel);
          int corner = (y - SIDE / 2) * photo.width() + x - SIDE / 2;
          channels[channel] =
              IntStream.range(0, SIDE * SIDE)
                  .mapToDouble(i -> whole[corner + i / SIDE * photo.width() + i % SIDE])
                  .toArray();
        }
        crops.add(Image.of(SIDE, SIDE, SampleType.UINT8, channels));
      }
    }
    return crops;
  }
}

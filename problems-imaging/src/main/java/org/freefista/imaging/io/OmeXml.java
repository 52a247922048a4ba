package org.freefista.imaging.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads from OME-XML, as a stream, the images of a series and where their planes are stored. */
final class OmeXml {
  private final List<Acquisition> acquisitions = new ArrayList<>();
  private final String ownName;
  private final String ownUuid;
  private final int ownPages;
  private String metadataFile = "";
  private String imageName = "";
  private boolean complete;

  /** The page at which an image that lists no planes is taken to begin. */
  private long nextPage;

  /** The arguments describe the opened TIFF file, which the XML need not come from. */
  OmeXml(InputStream xml, String ownName, String ownUuid, int ownPages) throws IOException {
    this.ownName = ownName;
    this.ownUuid = ownUuid;
    this.ownPages = ownPages;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // With no DTD these count only escapes such as &amp;, of which a long series has many.
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
    try {
      read(factory.createXMLStreamReader(text(xml)));
      complete = true;
    } catch (XMLStreamException malformed) {
      complete = false;
    }
  }

  List<Acquisition> acquisitions() {
    return acquisitions;
  }

  /** Returns the name of the file that holds the XML in place of this one, or nothing. */
  String metadataFile() {
    return metadataFile;
  }

  /** Returns whether the XML could be read to its end. */
  boolean isComplete() {
    return complete;
  }

  private static Reader text(InputStream xml) throws IOException {
    PushbackReader text = new PushbackReader(new InputStreamReader(xml, StandardCharsets.UTF_8));
    int first = text.read();
    while (first >= 0 && first != '<') {
      first = text.read();
    }
    text.unread('<');
    return text;
  }

  private void read(XMLStreamReader xml) throws XMLStreamException {
    while (nextInside(xml, "OME")) {
      switch (xml.getLocalName()) {
        case "BinaryOnly" -> metadataFile = attributes(xml).getOrDefault("MetadataFile", "");
        case "Image" -> imageName = attributes(xml).getOrDefault("Name", "");
        case "Pixels" -> readPixels(xml);
        default -> {}
      }
    }
  }

  private void readPixels(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> pixels = attributes(xml);
    List<String> names = new ArrayList<>();
    int samples = 1;
    boolean more = nextInside(xml, "Pixels");
    for (; more && !xml.getLocalName().equals("TiffData"); more = nextInside(xml, "Pixels")) {
      if (xml.getLocalName().equals("Channel")) {
        names.add(attributes(xml).getOrDefault("Name", ""));
        samples = Math.max(1, number(attributes(xml), "SamplesPerPixel", 1));
      }
    }
    Axes axes =
        new Axes(
            Math.max(1, number(pixels, "SizeC", 1) / samples),
            Math.max(1, number(pixels, "SizeZ", 1)),
            Math.max(1, number(pixels, "SizeT", 1)),
            pixels.getOrDefault("DimensionOrder", "").replace("XY", ""));
    Acquisition acquisition =
        new Acquisition(
            imageName,
            axes,
            TiffDescription.nanometres(
                TiffDescription.number(pixels.getOrDefault("PhysicalSizeX", "")),
                pixels.getOrDefault("PhysicalSizeXUnit", "um")));
    acquisition.channelNames().addAll(names);
    acquisitions.add(acquisition);
    if (!more) {
      acquisition.add(0, new Acquisition.Run("", "", nextPage, axes.planes()));
      nextPage += axes.planes();
    }
    for (; more; more = nextInside(xml, "Pixels")) {
      if (xml.getLocalName().equals("TiffData")) {
        readTiffData(xml, acquisition);
      }
    }
  }

  private void readTiffData(XMLStreamReader xml, Acquisition acquisition)
      throws XMLStreamException {
    Map<String, String> data = attributes(xml);
    String file = "";
    String uuid = "";
    while (nextInside(xml, "TiffData")) {
      file = attributes(xml).getOrDefault("FileName", "");
      uuid = xml.getElementText().strip();
    }
    // The identity decides, since files get renamed.
    boolean own =
        (uuid.isEmpty() || ownUuid.isEmpty())
            ? file.isEmpty() || file.equals(ownName)
            : uuid.equals(ownUuid) || file.equals(ownName);
    Axes axes = acquisition.axes();
    long first =
        axes.plane(number(data, "FirstC", 0), number(data, "FirstZ", 0), number(data, "FirstT", 0));
    long implied = data.containsKey("IFD") ? 1 : own ? ownPages : axes.planes();
    int stated = number(data, "PlaneCount", number(data, "NumPlanes", -1));
    long planes = Math.min(stated < 0 ? implied : stated, axes.planes() - first);
    if (planes > 0) {
      String name = own ? "" : file.isEmpty() ? uuid : file;
      acquisition.add(first, new Acquisition.Run(name, uuid, number(data, "IFD", 0), planes));
    }
  }

  /** Moves to the next opening tag, and returns false if the named element ends first. */
  private static boolean nextInside(XMLStreamReader xml, String element) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(element)) {
        return false;
      }
    }
    return false;
  }

  private static Map<String, String> attributes(XMLStreamReader xml) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      values.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    return values;
  }

  private static int number(Map<String, String> attributes, String name, int absent) {
    String text = attributes.get(name);
    double value = text == null ? Double.NaN : TiffDescription.number(text);
    return value >= 0 ? (int) value : absent;
  }
}

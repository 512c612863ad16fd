package org.apache.xmlbeans;

@SuppressWarnings("serial")
public class XmlException extends Exception {
  XmlException() {}
}

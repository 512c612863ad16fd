// Saves a chart as it is shown, at a size that suits a paper whatever the window's.

const EXPORT_SIZE_PX = [720, 480];
const PNG_SCALE = 3;

function download(url, title, extension) {
  const name = title.toLowerCase().replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '') || 'chart';
  const link = addElement(document.body, 'a', {href: url, download: name + '.' + extension});
  link.click();
  link.remove();
}

function svgUrl(plot) {
  const markup = new XMLSerializer().serializeToString(plot.getDom().querySelector('svg'));
  return 'data:image/svg+xml;charset=utf-8,' + encodeURIComponent(markup);
}

function exportChart(title, optionForSize, format) {
  const [width, height] = EXPORT_SIZE_PX;
  const renderer = format === 'svg' ? 'svg' : 'canvas';
  const plot = echarts.init(document.createElement('div'), null, {
    renderer,
    width,
    height,
    devicePixelRatio: PNG_SCALE,
  });
  plot.setOption(optionForSize(EXPORT_SIZE_PX));
  download(format === 'svg' ? svgUrl(plot) : plot.getDataURL({pixelRatio: PNG_SCALE}), title, format);
  plot.dispose();
}

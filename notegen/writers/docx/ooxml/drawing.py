"""DrawingML: pictures in the text, the frame, and the theme."""

from notegen.document.length import Length
from notegen.document.page import Frame
from notegen.writers.docx.ooxml.markup import NAMESPACES, Xml, escape, wrap

_NO_DISTANCE = 'distT="0" distB="0" distL="0" distR="0"'


def _extent(width: Length, height: Length) -> Xml:
    return f'<wp:extent cx="{width.emu}" cy="{height.emu}"/><wp:effectExtent l="0" t="0" r="0" b="0"/>'


def _rectangle(width: Length, height: Length) -> Xml:
    return (
        f'<a:xfrm><a:off x="0" y="0"/><a:ext cx="{width.emu}" cy="{height.emu}"/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>'
    )


def _graphic(kind: str, content: Xml) -> Xml:
    return f'<a:graphic><a:graphicData uri="{NAMESPACES[kind]}">{content}</a:graphicData></a:graphic>'


def picture(number: int, relationship: str, width: Length, height: Length, description: str) -> Xml:
    """A run. `number` must be unique among the drawings of all parts, or Word repairs the file."""
    image = (
        f'<pic:pic><pic:nvPicPr><pic:cNvPr id="{number}" name="Picture {number}"/>'
        "<pic:cNvPicPr/></pic:nvPicPr>"
        f'<pic:blipFill><a:blip r:embed="{relationship}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f"<pic:spPr>{_rectangle(width, height)}</pic:spPr></pic:pic>"
    )
    return (
        f"<w:r><w:drawing><wp:inline {_NO_DISTANCE}>{_extent(width, height)}"
        f'<wp:docPr id="{number}" name="Picture {number}" descr="{escape(description)}"/>'
        '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>'
        f"{_graphic('pic', image)}</wp:inline></w:drawing></w:r>"
    )


def frame(number: int, outline: Frame) -> Xml:
    """A run that anchors an unfilled rectangle to the sheet; Word 2007 reads the VML twin."""
    box = outline.box
    shape = (
        f"<wps:wsp><wps:cNvSpPr/><wps:spPr>{_rectangle(box.width, box.height)}<a:noFill/>"
        f'<a:ln w="{outline.weight.emu}"><a:solidFill><a:srgbClr val="000000"/></a:solidFill>'
        '<a:miter lim="800000"/></a:ln></wps:spPr><wps:bodyPr/></wps:wsp>'
    )
    anchor = (
        f'<wp:anchor {_NO_DISTANCE} simplePos="0" relativeHeight="{number}" behindDoc="1" locked="1"'
        ' layoutInCell="0" allowOverlap="1"><wp:simplePos x="0" y="0"/>'
        f'<wp:positionH relativeFrom="page"><wp:posOffset>{box.x.emu}</wp:posOffset></wp:positionH>'
        f'<wp:positionV relativeFrom="page"><wp:posOffset>{box.y.emu}</wp:posOffset></wp:positionV>'
        f'{_extent(box.width, box.height)}<wp:wrapNone/><wp:docPr id="{number}" name="Frame {number}"/>'
        f"<wp:cNvGraphicFramePr/>{_graphic('wps', shape)}</wp:anchor>"
    )
    twin = (
        f'<v:rect style="position:absolute;margin-left:{box.x.pt:.2f}pt;margin-top:{box.y.pt:.2f}pt;'
        f"width:{box.width.pt:.2f}pt;height:{box.height.pt:.2f}pt;z-index:-1;"
        'mso-position-horizontal-relative:page;mso-position-vertical-relative:page"'
        f' filled="f" strokeweight="{outline.weight.pt:.2f}pt"/>'
    )
    return (
        f'<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing>{anchor}</w:drawing></mc:Choice>'
        f"<mc:Fallback><w:pict>{twin}</w:pict></mc:Fallback></mc:AlternateContent></w:r>"
    )


def theme(font: str) -> Xml:
    """The least that a theme may be: black on white, in the note's font."""
    colours = {"dk1": "000000", "lt1": "FFFFFF", "dk2": "000000", "lt2": "FFFFFF"}
    colours |= {f"accent{number}": f"{number * 32:02X}" * 3 for number in range(1, 7)}
    colours |= {"hlink": "000000", "folHlink": "000000"}
    palette = "".join(f'<a:{use}><a:srgbClr val="{colour}"/></a:{use}>' for use, colour in colours.items())
    faces = f'<a:latin typeface="{escape(font)}"/><a:ea typeface=""/><a:cs typeface=""/>'
    fill = '<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>'
    formats = {
        "fill": fill,
        "ln": f"<a:ln>{fill}</a:ln>",
        "effect": "<a:effectStyle><a:effectLst/></a:effectStyle>",
        "bgFill": fill,
    }
    lists = "".join(wrap(f"a:{kind}StyleLst", style * 3) for kind, style in formats.items())
    return (
        f'<a:theme xmlns:a="{NAMESPACES["a"]}" name="Note"><a:themeElements>'
        f'<a:clrScheme name="Note">{palette}</a:clrScheme><a:fontScheme name="Note">'
        f"<a:majorFont>{faces}</a:majorFont><a:minorFont>{faces}</a:minorFont></a:fontScheme>"
        f'<a:fmtScheme name="Note">{lists}</a:fmtScheme></a:themeElements></a:theme>'
    )

<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="io.github.mauvepaint.MauvePaint" path="/io/github/mauvepaint/MauvePaint/">
    <key name="version" type="i">
      <default>1</default>
      <summary>Version of these settings</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1560, 940)</default>
      <summary>Size of a new window</summary>
    </key>
    <key name="maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximized</summary>
    </key>
    <key name="sidebar-width" type="i">
      <default>320</default>
      <summary>Width of the sidebar</summary>
    </key>
    <key name="keys" type="a{ss}">
      <default>{}</default>
      <summary>The user's key for an action; empty for none</summary>
    </key>
    <key name="dark" type="b">
      <default>false</default>
      <summary>Whether the windows are dark on any desktop</summary>
    </key>
    <key name="whole-zooms" type="b">
      <default>false</default>
      <summary>Whether Fit keeps to whole zooms</summary>
    </key>
    <key name="welcome" type="b">
      <default>true</default>
      <summary>Whether the first window offers the ways to begin</summary>
    </key>
    <key name="monitor-open" type="b">
      <default>true</default>
      <summary>Whether this panel is unfolded</summary>
    </key>
    <key name="patterns-open" type="b">
      <default>true</default>
      <summary>Whether this panel is unfolded</summary>
    </key>
    <key name="brushes-open" type="b">
      <default>true</default>
      <summary>Whether this panel is unfolded</summary>
    </key>
    <key name="layers-open" type="b">
      <default>true</default>
      <summary>Whether this panel is unfolded</summary>
    </key>
    <key name="emulator" type="s">
      <default>''</default>
      <summary>Name of the emulator, or the command, that Try in Emulator starts</summary>
    </key>
    <key name="patterns" type="at">
      <default>[]</default>
      <summary>8x8 patterns, the top left in the highest bit</summary>
    </key>
    <key name="font" type="s">
      <default>''</default>
      <summary>Font of the text tool; empty for Mauve Small</summary>
    </key>
    <key name="ramps" type="at">
      <default>[]</default>
      <summary>Ramps: up to eight inks, the first in the lowest byte</summary>
    </key>
    <key name="ramp" type="t">
      <default>0</default>
      <summary>The ramp in hand; 0 for the two inks</summary>
    </key>
    <key name="regular-fill" type="b">
      <default>false</default>
      <summary>Whether Any Color paints a regular pattern</summary>
    </key>
    <key name="last-disk" type="s">
      <default>''</default>
      <summary>URI of the disk image that was saved to last</summary>
    </key>

    <!-- Each of the rest is the state of the action of the same name. -->
    <key name="mixing" type="s"><default>'cell'</default></key>
    <key name="ground" type="s"><default>'solid'</default></key>
    <key name="palette" type="s">
      <default>'feline'</default>
      <summary>A palette's name, or sixteen RRGGBB with commas between</summary>
    </key>
    <key name="tv" type="s"><default>'openemulator'</default></key>
    <key name="phosphor" type="s"><default>'color'</default></key>
    <key name="second-display" type="s"><default>'composite'</default></key>
    <key name="monitor-display" type="s"><default>'composite'</default></key>
    <key name="sprite-syntax" type="s"><default>'ca65'</default></key>
    <key name="size" type="i"><default>1</default></key>
    <key name="spray-size" type="i"><default>16</default></key>
    <key name="strength" type="i"><default>30</default></key>
    <key name="by-source" type="b"><default>true</default></key>
    <key name="tolerance" type="i"><default>20</default></key>
    <key name="soft-edge" type="b"><default>true</default></key>
    <key name="text-size" type="i"><default>12</default></key>
    <key name="hue" type="i"><default>0</default></key>
    <key name="saturation" type="i"><default>0</default></key>
    <key name="tracing-opacity" type="i"><default>50</default></key>
    <key name="slide-delay" type="i"><default>0</default></key>
    <key name="medium" type="s"><default>'140k'</default></key>
    <key name="onion-strength" type="i"><default>50</default></key>
    <key name="onion-ways" type="s"><default>'both'</default></key>
    <key name="onion-reach" type="i"><default>1</default></key>
    <key name="film-kind" type="s"><default>'disk'</default></key>
    <key name="sprite-speed" type="i"><default>6</default></key>
    <key name="tile-width" type="i"><default>28</default></key>
    <key name="tile-height" type="i"><default>8</default></key>
    <key name="png-scale" type="i"><default>1</default></key>
    <key name="square" type="b"><default>false</default></key>
    <key name="pixel-perfect" type="b"><default>false</default></key>
    <key name="corners" type="i"><default>0</default></key>
    <key name="stabilizer" type="i"><default>0</default></key>
    <key name="pressure" type="s"><default>'none'</default></key>
    <key name="snap" type="b"><default>false</default></key>
    <key name="cel-grid" type="b"><default>false</default></key>
    <key name="device" type="s"><default>'auto'</default></key>
    <key name="live-port" type="s"><default>''</default></key>
    <key name="filled" type="b"><default>false</default></key>
    <key name="mirror-horizontal" type="b"><default>false</default></key>
    <key name="mirror-vertical" type="b"><default>false</default></key>
    <key name="radial" type="b"><default>false</default></key>
    <key name="contiguous" type="b"><default>false</default></key>
    <key name="wand-contiguous" type="b"><default>true</default></key>
    <key name="dithered" type="b"><default>false</default></key>
    <key name="bits" type="b"><default>true</default></key>
    <key name="png-scan-lines" type="b"><default>false</default></key>
    <key name="transparent" type="b"><default>false</default></key>
    <key name="side-by-side" type="b"><default>false</default></key>
    <key name="grid-dots" type="b"><default>false</default></key>
    <key name="grid-pixels" type="b"><default>false</default></key>
    <key name="grid-bytes" type="b"><default>false</default></key>
    <key name="grid-cells" type="b"><default>false</default></key>
    <key name="all-layers" type="b"><default>false</default></key>
    <key name="inspector" type="b"><default>false</default></key>
    <key name="tracing-over" type="b"><default>false</default></key>
    <key name="scan-lines" type="b"><default>false</default></key>
    <key name="sprite-apart" type="b"><default>false</default></key>
    <key name="sprite-shifts" type="b"><default>false</default></key>
    <key name="sprite-mask" type="b"><default>false</default></key>
    <key name="sprite-routine" type="b"><default>false</default></key>
    <key name="disk-loader" type="b"><default>false</default></key>
    <key name="grid-tiles" type="b"><default>false</default></key>
    <key name="text-window" type="b"><default>false</default></key>
    <key name="show-areas" type="b"><default>true</default></key>
  </schema>
</schemalist>

// An element is a plain object at run time, and its type does not show the symbol by which it is known.

import { equal } from "node:assert";
import { createElement, type JSX, type ReactElement, type ReactNode } from "react";
import { camelize, deepOmit, keyCodec, lossyKeys, mergeEnv, omitPaths, override, snakify } from "typetwin";
import { that } from "./expect.js";

type IconProps = { "aria-label": string; pixel_size?: number };
const Icon = (_props: IconProps) => null;

const home = createElement(Icon, { "aria-label": "Home", pixel_size: 16 });
const back: ReactElement<IconProps> = createElement(Icon, { "aria-label": "Back" });
const rule = createElement("hr", { "aria-hidden": true });
const jsx: JSX.Element = home;

// Key conversions.
const menu = { main_icon: home, back_icon: back, more_icons: [rule], any_icon: jsx };
that(camelize(menu)).is<{
  mainIcon: typeof home;
  backIcon: typeof back;
  moreIcons: (typeof rule)[];
  anyIcon: JSX.Element;
}>({ mainIcon: home, backIcon: back, moreIcons: [rule], anyIcon: jsx });
equal(camelize(menu).mainIcon, home);
equal(camelize(back), back);
equal(snakify(menu, { depth: 5 }).back_icon, back);
that(keyCodec().decode({ back_icon: back }).backIcon).is<typeof back>(back);
that(camelize({ the_label: back as ReactNode }).theLabel).is<ReactNode>(back);
equal(lossyKeys(menu).length, 0);

// Data that only describes an element is data.
const described: { type: string; props: { font_size: number }; key: string | null } = {
  type: "text",
  props: { font_size: 12 },
  key: null,
};
that(camelize(described).props).is<{ fontSize: number }>({ fontSize: 12 });

// Merges.
that(override({ icon: home, size: 1 }, { icon: back })).is<{ icon: typeof back; size: number }>({
  icon: back,
  size: 1,
});
equal(override({ icon: home }, { icon: back }).icon, back);
equal(override({ icon: home }, {}).icon, home);
that(override({ icon: back }, { icon: { name: "x" } }).icon).is<{ name: string }>({ name: "x" });
that(override({ icon: { name: "x" } }, { icon: back }).icon).is<typeof back>(back);
that(mergeEnv({ icon: home }, { icon: back }, { ICON__KEY: "k" }).icon).is<typeof back>(back);

// A secret in the props is still found.
const Widget = (_props: { title: string; apiKey: string }) => null;
const page = { widget: createElement(Widget, { title: "Map", apiKey: "k" }) };
that(omitPaths(page, "**.apiKey").widget.props.title).is<string>("Map");
equal(JSON.stringify([omitPaths(page, "**.apiKey"), deepOmit(page, "apiKey")]).includes("apiKey"), false);

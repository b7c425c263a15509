import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineAsyncComponent, h } from "vue";
import { searchOptions } from "../search/ranking.js";
import HoverCard from "./HoverCard.vue";
import "./style.css";

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { "layout-bottom": () => h(HoverCard) }),
  enhanceApp({ app, siteData }) {
    // In the config, a function would reach the page through `eval`, which the site's security policy forbids.
    const { themeConfig } = siteData.value;
    const miniSearch = { searchOptions };
    siteData.value = {
      ...siteData.value,
      themeConfig: { ...themeConfig, search: { provider: "local", options: { miniSearch } } },
    };

    app.component(
      "TwinPlayground",
      defineAsyncComponent(() => import("../playground/Playground.vue")),
    );
  },
} satisfies Theme;
